#include "base/array.h"

#include "base/number.h"

#include <assert.h>
#include <limits.h>
#include <string.h>

void *array_make_room(Arena *arena, void *items, int count, int *capacity, size_t size) {
    return count < *capacity ? items : array_reserve(arena, items, count, capacity, 1, size);
}

void *array_reserve(Arena *arena, void *items, int count, int *capacity, int more, size_t size) {
    assert(count <= INT_MAX / 2 && more <= INT_MAX / 2);
    if (count + more <= *capacity) {
        return items;
    }
    *capacity = max_int(count + more, max_int(4, 2 * count));
    void *larger = arena_alloc(arena, (size_t)*capacity, size);
    return count == 0 ? larger : memcpy(larger, items, (size_t)count * size);
}

int count_below(const IntArray *ascending, int limit) {
    int low = 0;
    int high = ascending->count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (ascending->items[middle] < limit) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}
