/* Why a value was removed, and what keeps one in. The log says which constraint removed a value
 * and when; the constraint says which values could have saved it. So the answer has the same form
 * under every algorithm. Results belong to the arena given. */
#pragma once

#include "replay/playback.h"

typedef enum {
    REASON_UNARY,    /* a breaks a unary constraint. */
    REASON_ARC,      /* a had no support on an arc, which may be wide. */
    REASON_DECISION, /* A node set values of x aside, and a is the first that matters. */
    REASON_PAIR      /* The pair x = a, y = b had no support on a path, and was struck out. */
} ReasonKind;

/* One link in a chain of causes. Whatever it cites came before it, and still stood. */
typedef struct {
    ReasonKind kind;
    int x, a;
    int removed_at; /* The index of `event`. */
    Event event;
    int constraint; /* NONE unless the kind is REASON_UNARY. */
    int arc;        /* The arc of REASON_ARC, the arc (x, y) of a pair, or NONE. */

    /* The variable in which a support was sought, y or a path's z, or else NONE. Each of its values
     * that the lesson's constraints allow is in one of the two lists. */
    int sought_in;
    IntArray causes; /* The values that had gone. */
    IntArray barred; /* The values that were there, but in a struck pair. */

    /* These are value_ids. On a wide arc, they had gone, and each support needed one of them.
     * For a decision, they are the values that it set aside and that the chain needs. */
    IntArray values;
    bool is_rough; /* A wide arc had too many tuples to try, so `values` has all that had gone. */
} Reason;

typedef struct {
    ARRAY(Reason) reasons; /* The value asked about, then its causes and theirs, latest first. */
    bool complete;         /* False if the chain is too long to be followed to its start. */
} Explanation;

/* Explains why event `removed_at`, a removal or a decision, took the value out, wherever the
 * playback stands. */
Explanation explain_removal(const Playback *playback, int value, int removed_at, Arena *arena);

/* Whether the reason depends on no other. */
bool reason_is_first(const Reason *reason);

typedef struct {
    IntArray found; /* Values of y, or on a wide arc the numbers of tuples. */
    bool complete;  /* False if a wide arc has too many tuples left to try them all. */
} Supports;

/* What supports x = a on the arc now: a struck pair does not. */
Supports find_supports(const State *state, int arc, int a, Arena *arena);

static inline IntArray current_supports(const State *state, int arc, int a, Arena *arena) {
    return find_supports(state, arc, a, arena).found;
}
