/* Divides a list that is too long for its room into pages. Owns no memory. */
#pragma once

#include "base/number.h"
#include "scene/geometry.h"

typedef struct {
    int first, count;
} Page;

/* The page with this item, when only `capacity` fit. Turning whole pages keeps things from
 * creeping at each step. */
static inline Page page_holding(int item, int total, int capacity) {
    int first = clamp_int(item, 0, total - 1) / capacity * capacity;
    return (Page){first, clamp_int(total - first, 0, capacity)};
}

/* How many items of this size fit in the room; at least 1. */
static inline int fitting(double room, double size) {
    return (int)clamp(room / size + 0.01, 1, 1e6);
}
