/* The kinds of question that each family of methods has. The table is constant. */
#pragma once

#include "assess/practice/draft.h"

enum { MAX_ASKERS = 24 };

typedef struct {
    const Asker *items[MAX_ASKERS];
    int count;
} Askers;

/* Those of the run's algorithm and then of its search, in the order in which they are tried. There
 * are none if the algorithm's family has none. */
Askers askers_of_run(const Playback *playback);
