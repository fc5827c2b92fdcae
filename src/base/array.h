/* Growable arrays. A zeroed array is empty, and its items belong to the arena it grows in.
 * Growing moves the items, so keep indices into an array rather than pointers. */
#pragma once

#include "base/arena.h"

#define ARRAY(Type)                                                                                \
    struct {                                                                                       \
        Type *items; /* NOLINT(bugprone-macro-parentheses): a type cannot be bracketed */          \
        int count;                                                                                 \
        int capacity;                                                                              \
    }

/* Appends an item. `array` is a pointer, and is evaluated more than once. */
#define ARRAY_PUSH(arena, array, ...)                                                              \
    do {                                                                                           \
        (array)->items = array_make_room(arena, (array)->items, (array)->count,                    \
                                         &(array)->capacity, sizeof *(array)->items);              \
        (array)->items[(array)->count] = (__VA_ARGS__);                                            \
        (array)->count++;                                                                          \
    } while (0)

/* Makes room for `more` items at once, so that the array is not copied as it grows. */
#define ARRAY_RESERVE(arena, array, more)                                                          \
    ((array)->items = array_reserve(arena, (array)->items, (array)->count, &(array)->capacity,     \
                                    more, sizeof *(array)->items))

/* The number of items in a C array. */
#define COUNT_OF(items) ((int)(sizeof(items) / sizeof *(items)))

typedef ARRAY(int) IntArray;
typedef ARRAY(const char *) TextArray;

/* Each returns `items`, or a larger copy if there is no room for one item, or for `more`. */
void *array_make_room(Arena *arena, void *items, int count, int *capacity, size_t size)
    __attribute__((returns_nonnull));
void *array_reserve(Arena *arena, void *items, int count, int *capacity, int more, size_t size);

/* How many items of an ascending array are less than `limit`. */
int count_below(const IntArray *ascending, int limit);
