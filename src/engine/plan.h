/* Fits an algorithm and a problem to each other, or says why that cannot be done.
 * What it makes belongs to the arena given, and points into the original problem. */
#pragma once

#include "engine/algorithm.h"

enum { MAX_PC2_VARIABLES = 120, MAX_PC2_PAIRS = 5 * 1000 * 1000 };

typedef struct {
    /* The original; or its hidden-variable encoding; or for PC-2, that with its graph completed. */
    const Problem *problem;

    /* As asked, except that backtracking and forward checking keep to the original problem, and so
     * have AC-3 in place of an algorithm that would need it encoded. */
    const Algorithm *algorithm;

    const char *refusal; /* The cause and what works instead, or NULL if all is well. */
} Plan;

/* The part of a plan's refusal that holds whatever the problem is, or NULL. */
const char *refusal_to_search(const Algorithm *algorithm, RunOptions options, Arena *arena);

/* For a run whose supports will not fit, whether its plan sees that or only the run itself does. */
const char *refusal_of_supports(const Algorithm *algorithm, Arena *arena);

/* For a run that has given up on a wide formula. */
const char *refusal_of_width(const Problem *problem, const Constraint *formula, Arena *arena);

Plan plan_run(const Algorithm *algorithm, const Problem *problem, RunOptions options, Arena *arena);
