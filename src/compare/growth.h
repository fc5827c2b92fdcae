/* How each algorithm's work and memory grow with the size d of the domains, measured on families
 * of generated problems with first-in, first-out queues. It belongs to the arena given. */
#pragma once

#include "compare/measure.h"

enum { FAMILY_COUNT = 2, GROWTH_POINTS = 10 };

typedef struct {
    const char *name;
    const char *parameters; /* All that is needed to make the same problems again. */
    Figures figures[ALGORITHM_COUNT][GROWTH_POINTS]; /* Means, rounded; repeats are left out. */
} Family;

typedef struct {
    int d[GROWTH_POINTS]; /* Ascending. */
    Family families[FAMILY_COUNT];
} Growth;

const Growth *growth_measure(Arena *arena);
