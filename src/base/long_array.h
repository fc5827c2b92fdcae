/* Arrays that may grow to millions of items. They are like those of base/array.h and belong to
 * their arena, but growing frees the old copy, so nothing else may point to their items. */
#pragma once

#include "base/array.h"
#include "base/number.h"

/* Makes room for exactly that many items. `array` is a pointer, and is evaluated more than once. */
#define LONG_ARRAY_RESIZE(arena, array, room)                                                      \
    do {                                                                                           \
        size_t item_bytes = sizeof *(array)->items;                                                \
        (array)->items =                                                                           \
            arena_resize(arena, (array)->items, (size_t)(array)->capacity * item_bytes,            \
                         (size_t)(room)*item_bytes);                                               \
        (array)->capacity = (room);                                                                \
    } while (0)

#define LONG_ARRAY_PUSH(arena, array, ...)                                                         \
    do {                                                                                           \
        if ((array)->count == (array)->capacity) {                                                 \
            LONG_ARRAY_RESIZE(arena, array, max_int(3, 2 * (array)->count));                       \
        }                                                                                          \
        (array)->items[(array)->count] = (__VA_ARGS__);                                            \
        (array)->count++;                                                                          \
    } while (0)

/* Frees the spare room of an array that has stopped growing. */
#define LONG_ARRAY_TRIM(arena, array)                                                              \
    do {                                                                                           \
        if ((array)->count < (array)->capacity) {                                                  \
            LONG_ARRAY_RESIZE(arena, array, (array)->count);                                       \
        }                                                                                          \
    } while (0)
