/* Describes what path consistency has made of an edge. Strings belong to the arena given. */
#pragma once

#include "replay/state.h"

typedef enum {
    EDGE_ORIGINAL,
    EDGE_NARROWED, /* It has lost pairs that its constraints allow. */
    EDGE_ABSENT,   /* It has no constraint, and still allows everything. */
    EDGE_IMPLIED   /* It has no constraint, yet has lost pairs. */
} EdgeKind;

EdgeKind edge_kind(const State *state, int edge);

typedef struct {
    int pairs;        /* How many pairs of the remaining values are allowed. */
    const char *sign; /* The comparison of x with y that allows just those, or NULL. */
} Relation;

Relation relation_now(const State *state, int edge);

/* "A < C", or else "5 pairs". */
const char *relation_text(const Problem *problem, int edge, Relation relation, Arena *arena);
