/* A point in a run, named by what happens rather than by a step number, so that it can be found
 * under any algorithm and at any grain. Cues are plain values and own nothing. */
#pragma once

#include "replay/playback.h"

typedef enum {
    CUE_START,
    CUE_END,
    CUE_NODE_CONSISTENT, /* There are unary constraints, and all are applied with no wipe-out. */
    CUE_LEAVES,          /* a is first removed from x. Being set aside does not count. */
    CUE_PROPAGATED,     /* The removed value x = a has been taken from the queue, and dealt with. */
    CUE_LOSES_SUPPORT,  /* A counter or stored support of x = a has first been changed by a loss. */
    CUE_REVISED,        /* An arc (x, y) has been revised, or set up, for the first time. */
    CUE_REVISED_AGAIN,  /* The arc (x, y) has been revised a second time. */
    CUE_REQUEUED,       /* An arc (x, y) first goes back in the queue. */
    CUE_TRIED,          /* x is first assigned a. */
    CUE_FIRST_DEAD_END, /* A node first fails, by a conflict or a wipe-out. */
    CUE_FIRST_BACKTRACK,
    CUE_FIRST_SOLUTION,
    CUE_PAIR_STRUCK /* The pair of x = a and another value is struck out, in either order. */
} CueKind;

/* Fields that the kind does not use are ignored. */
typedef struct {
    CueKind kind;
    int x, a;
    int y; /* The far end of an arc. For a pair, the value_id of its other value. */
} Cue;

/* The position just after the cue, or NONE if it never comes. */
int cue_position(const Playback *playback, Cue cue);
