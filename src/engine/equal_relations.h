/* Finds the edges that allow the same pairs, because they put the same formulas or tables on the
 * same domains. The result belongs to the arena given. */
#pragma once

#include "csp/problem.h"

/* For each edge, the first that is like it, which may be itself. */
const int *first_alike_edges(const Problem *problem, Arena *arena);
