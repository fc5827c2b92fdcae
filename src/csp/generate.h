/* Families of problems that are made from a few numbers. The variables are x1 … xn, each over
 * 0..d − 1. A problem is returned linked, and belongs to the arena given. */
#pragma once

#include "csp/problem.h"

/* Domino: xi = xi+1 along a chain, closed by x1 + 1 = xn or x1 = xn = d − 1. Each trip round the
 * cycle removes one value from every variable, until only d − 1 is left. Needs n ≥ 2 and d ≥ 1. */
Problem generate_domino(Arena *arena, int n, int d);

typedef struct {
    int n, d;
    int edges;        /* At most n(n − 1)/2. */
    double tightness; /* The share of its d² pairs that each edge forbids, from 0 to 1. */
    uint64_t seed;
} RandomModel;

/* The problem has exactly so many edges, and each forbids that share of pairs, rounded to the
 * nearest. All are drawn uniformly. A model gives the same problem on every platform. */
Problem generate_random(Arena *arena, RandomModel model);
