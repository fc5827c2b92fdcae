#include "engine/trail.h"

#include "engine/run.h"

#include <assert.h>

/* An arena keeps what an array has outgrown, so a long trail goes straight to its limit. The system
 * supplies only the pages that are used. */
static void grow(Trail *trail, Arena *arena) {
    enum { SHORT = 256, LONG = 1000 * 1000 };
    int capacity = trail->count < LONG ? max_int(SHORT, 2 * trail->count) : MAX_CHANGES;
    ARRAY_RESERVE(arena, trail, capacity - trail->count);
}

static inline void note(Run *run, Change change) {
    Trail *trail = &run->trail;
    if (run->depth == 0) {
        return;
    }
    if (trail->count == MAX_CHANGES) {
        run->status = STATUS_TOO_LARGE;
        return;
    }
    if (trail->count == trail->capacity) {
        grow(trail, run->arena);
    }
    trail->items[trail->count++] = change;
}

/* The words and the domains always say the same. */
static inline void set_removed(Run *run, int x, int w, Word values, bool removed) {
    domain_words(run, x)[w] ^= values;
    bool *flags = &run->domains.removed[value_id(run->problem, x, 0)];
    int count = 0;
    for (; values != 0; values &= values - 1, count++) {
        flags[first_value_in(values, w)] = removed;
    }
    run->domains.size[x] += removed ? -count : count;
}

void discard_word(Run *run, int x, int w, Word lost) {
    assert((lost & ~domain_words(run, x)[w]) == 0);
    if (lost != 0) {
        set_removed(run, x, w, lost, true);
        note(run, (Change){.x = x, .w = w, .lost = lost});
    }
}

void discard(Run *run, int x, int a) {
    discard_word(run, x, a / WORD_VALUES, bit_of(a));
}

void store(Run *run, int *cell, int value) {
    note(run, (Change){.x = NONE, .old = *cell, .cell = cell});
    *cell = value;
}

void restore(Run *run, int mark) {
    for (int i = run->trail.count - 1; i >= mark; i--) {
        Change change = run->trail.items[i];
        if (change.x == NONE) {
            *change.cell = change.old;
        } else {
            set_removed(run, change.x, change.w, change.lost, false);
        }
    }
    run->trail.count = mark;
}
