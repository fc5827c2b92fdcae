/* How each algorithm's work and memory grow with the size d of the domains, measured on series
 * of generated problems with first-in, first-out queues. It belongs to the arena given. */
#pragma once

#include "compare/measure.h"

enum { PROBLEM_SERIES_COUNT = 2, GROWTH_POINTS = 10 };

typedef struct {
    const char *name;
    const char *parameters; /* All that is needed to make the same problems again. */
    Figures figures[METHOD_COUNT][GROWTH_POINTS]; /* Rounded means, by MethodId. */
} ProblemSeries;

typedef struct {
    int d[GROWTH_POINTS]; /* Ascending. */
    ProblemSeries series[PROBLEM_SERIES_COUNT];
} Growth;

const Growth *growth_measure(Arena *arena);
