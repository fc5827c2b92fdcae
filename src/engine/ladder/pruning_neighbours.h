/* The variables whose values can close values of one variable z, and how many each can close.
 * The arrays belong to work->arena, and are used again for each z. */
#pragma once

#include "engine/ladder/partial_assignment.h"

typedef struct {
    int y;
    int most_closed; /* Assigning y never closes more of z's values than this. */
    bool wide;       /* It shares a wide constraint with z, and may need others to close a value. */
} Blocker;

typedef struct {
    Blocker *items; /* Sorted by falling `most_closed`. */
    int count;
    int *place;          /* By variable: its index in `items`, or NONE. */
    int64_t *sum_before; /* By index, up to `count`: the sum of `most_closed` before it. */
    int *closes;         /* By value_id: how many of z's open values it conflicts with. */
    int *last_blocker;   /* By z's value_ids: the last index that can close it, or NONE. */
} Blockers;

Blockers blockers_create(const LadderWork *work);

/* Finds the blockers that matter to an assignment of at most `most` variables. The partial
 * assignment must be empty. Returns false if the work ran out. */
bool blockers_gather(Blockers *blockers, const Partial *partial, int z, int most);

/* The most values that `count` blockers from this index on can close between them. */
int64_t blockers_reach(const Blockers *blockers, int index, int count);
