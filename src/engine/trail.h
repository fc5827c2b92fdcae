/* Changes to a run that a backtrack can undo. The trail belongs to the run's arena. */
#pragma once

#include "base/array.h"
#include "engine/bit_words.h"

typedef struct Run Run;

/* A search that would have more changes to undo ends with STATUS_TOO_LARGE. */
enum { MAX_CHANGES = 24 * 1000 * 1000 };

typedef struct {
    int x; /* The variable that lost values, or NONE if a cell was changed. */
    union {
        int w;   /* Which word of its domain, */
        int old; /* or what the cell held. */
    };
    union {
        Word lost;
        int *cell;
    };
} Change;

/* All that has changed within the open nodes, oldest first. */
typedef ARRAY(Change) Trail;

/* Each takes values out of x's domain, and sends no event. x must have them. */
void discard(Run *run, int x, int a);
void discard_word(Run *run, int x, int w, Word lost);

/* Changes a cell of the algorithm's memory, so that a backtrack can change it back. */
void store(Run *run, int *cell, int value);

/* Undoes the trail's changes from this one on. */
void restore(Run *run, int mark);
