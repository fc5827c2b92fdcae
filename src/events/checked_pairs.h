/* Which pairs have been checked on each arc, to tell repeated work from new.
 * The memory belongs to the arena it was created in. */
#pragma once

#include "csp/problem.h"
#include "events/event_set.h"

typedef struct {
    Arena *arena;
    const Problem *problem;
    uint8_t **bits; /* By arc: a bit for each pair, once the arc has had a check. */
    int span;       /* One check covers this many values of y. Change it only before the first. */
} CheckedPairs;

/* Wide arcs are not counted. */
int64_t pairs_on_arcs(const Problem *problem);

CheckedPairs checked_pairs_create(Arena *arena, const Problem *problem);

/* Notes a check, and returns whether its pair had been checked on its arc before. */
bool checked_pairs_add(CheckedPairs *pairs, Event check);
