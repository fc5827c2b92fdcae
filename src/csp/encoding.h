/* The hidden-variable encoding, which makes any problem binary.
 *
 * Each constraint on three or more variables becomes a hidden variable, whose values are the tuples
 * that it allows, and an edge to each of its variables says that the two agree. Arc consistency on
 * the encoding leaves the same values as generalised arc consistency on the original.
 *
 * The result belongs to the arena given, and points into the original, whose variables and values
 * keep their numbers. */
#pragma once

#include "csp/problem.h"

/* For all of a problem's wide constraints together. */
enum { MAX_TUPLES_TRIED = 5 * 1000 * 1000, MAX_TUPLES_ENCODED = 100 * 1000 };

typedef struct {
    Problem *problem;          /* NULL past one of those limits, and then the rest says why. */
    const Constraint *culprit; /* The one that took the total past the limit. */
    int64_t combinations;      /* The total up to it, if that was too many to try. Else 0. */
} Encoding;

/* A problem with no wide constraints is simply copied. */
Encoding encode_hidden(const Problem *problem, bool merge, Arena *arena);
