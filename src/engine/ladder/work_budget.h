/* What the ladder's questions share: the constraints by variable, and the work that may still be
 * done. All of it belongs to `arena`, which lasts for one call of ladder_decide. */
#pragma once

#include "engine/ladder/ladder.h"

typedef struct {
    const Problem *problem;
    const Constraint *constraints;
    StruckPairs struck;
    Arena *arena;
    int n;

    IntArray *values;    /* By variable: those it has left. */
    IntArray *binary_on; /* By variable, in the order of the variable at the other end. */
    IntArray *wide_on;   /* By variable: its wide constraints, those on three or more. */
    int *owner;          /* By value_id: its variable. */
    int *cost;           /* By constraint: the steps that one check of it counts for. */
    int *tuple;          /* Room for a tuple of any constraint. */

    IntArray *conflicts; /* By value_id, once `listed`: see conflicts_of. */
    bool *listed;

    int steps_left;
    bool spent; /* Whether the question at hand has been refused work. */
} LadderWork;

/* There are no steps to spend until the first grant. */
LadderWork work_create(Arena *arena, const Problem *problem, const Domains *domains,
                       StruckPairs struck);

/* The value_id of the i-th value that x has left. */
static inline int left_id(const LadderWork *work, int x, int i) {
    return value_id(work->problem, x, work->values[x].items[i]);
}

/* Starts on a new question, with these steps and any that the last one left. */
void work_grant(LadderWork *work, int steps);

/* Takes the steps if there are so many. After one refusal it refuses all, until the next grant. */
static inline bool work_spend(LadderWork *work, int steps) {
    work->spent |= steps > work->steps_left;
    work->steps_left -= work->spent ? 0 : steps;
    return !work->spent;
}

/* Pays for a check of work->tuple, and makes it. Like every test here, it passes once the
 * work is spent, so that a failure can always be believed. */
bool check_tuple(LadderWork *work, int constraint);

/* Some or all of the constraints between x and y. */
typedef struct {
    int x, y;
    int first, count; /* A run of binary_on[x]. */
    bool struck;      /* Whether the struck pairs count too. */
} VariablePair;

static inline VariablePair pair_before_first(int x) {
    return (VariablePair){.x = x, .y = NONE};
}

/* Moves to the next y that x may conflict with, and to all the constraints between them. */
bool pair_next(const LadderWork *work, VariablePair *pair);

bool pair_allows(LadderWork *work, const VariablePair *pair, int a, int b);

/* The value_ids that a binary constraint or a struck pair forbids together with this one. They are
 * worked out when first asked for; NULL if the work runs out. */
const IntArray *conflicts_of(LadderWork *work, int value);

/* A rung with no counter-example: yes, unless the work ran out before the end. */
Rung rung_unrefuted(const LadderWork *work);

/* A rung that fails on the single value x = a. */
Rung rung_refuted(LadderWork *work, Flaw flaw, int x, int a);
