/* A consistent assignment that grows and shrinks one variable at a time, with forward checking.
 * Its memory belongs to work->arena.
 *
 * Invariant: a value of an unassigned variable is open exactly if adding it would leave the
 * assignment consistent. An assigned variable's values are closed by conflicts too, but not by wide
 * constraints. Once the work is spent, some values may be open that should not be. */
#pragma once

#include "engine/ladder/work_budget.h"

typedef struct {
    LadderWork *work;
    int widest; /* Constraints on more variables than this are ignored. */

    int size;
    int *value;      /* By variable, or NONE. */
    bool *open;      /* By value_id. */
    int *open_count; /* By variable. */

    int *closed; /* The value_ids closed so far, in order. */
    int closed_count;
    int *closed_before; /* By assigned variable: closed_count when it was assigned. */
} Partial;

/* The empty assignment. The invariant holds once the values that break a unary constraint have
 * been closed. */
Partial partial_create(LadderWork *work);

static inline bool partial_is_open(const Partial *partial, int x, int a) {
    return partial->open[value_id(partial->work->problem, x, a)];
}

void partial_close(Partial *partial, int value);

/* Opens the latest values to be closed, until only so many are. */
void partial_reopen(Partial *partial, int closed_count);

/* Adds an open value, and returns false if the work ran out. Either way it is to be undone. */
bool partial_assign(Partial *partial, int x, int a);

/* Undoes the latest assignment, which was to x. */
void partial_undo(Partial *partial, int x);
