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

/* Each limit is on the sum over all of a problem's wide constraints. */
enum { MAX_TUPLES_TRIED = 5 * 1000 * 1000, MAX_TUPLES_ENCODED = 100 * 1000 };

typedef struct {
    Problem *problem;          /* NULL if a limit was passed; the other fields say why. */
    const Constraint *culprit; /* The constraint that took the total past the limit. */
    int64_t combinations;      /* The total up to it, if that was too many to try. Else 0. */
} Encoding;

/* A problem with no wide constraints is simply copied. */
Encoding encode_hidden(const Problem *problem, bool merge, Arena *arena);
