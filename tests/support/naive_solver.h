/* Answers worked out from the definitions, to hold the engines to. They read constraints alone,
 * and never the edges and arcs made from them. Results belong to the arena given. */
#pragma once

#include "lesson/lesson.h"

/* By value_id, the values in the largest arc-consistent domains. NULL if one of those is empty. */
const bool *naive_fixpoint(const Lesson *lesson, Arena *arena);

/* Likewise, starting from only the values that the decisions keep. */
const bool *naive_fixpoint_after(const Lesson *lesson, const Decision *decisions, int count,
                                 Arena *arena);

/* By value_id, the values that directional arc consistency removes from a binary problem. The
 * constraints are taken in any order, until none removes more. */
const bool *naive_directional_removals(const Problem *problem, Arena *arena);

/* An assignment holds a value for each variable; a constraint reads only those in its scope. */
bool naive_satisfies(const Constraint *constraint, const int *assignment);
bool naive_is_solution(const Problem *problem, const int *assignment);

typedef struct {
    int count;
    bool *uses; /* By value_id: whether some solution has the value. */
} Solutions;

/* Tries every assignment. */
Solutions naive_solutions(const Problem *problem, Arena *arena);
