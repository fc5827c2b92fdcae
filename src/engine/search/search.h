/* Search, and decisions by hand. Its memory belongs to the run's arena. */
#pragma once

#include "engine/method.h"
#include "engine/search/ranking.h"

typedef struct {
    int rank, arc;
} RankedArc;

struct Search {
    Run *run;
    const Method *algorithm;
    int *assigned_at;     /* By variable: the depth of the node that assigned it, or 0. */
    int64_t *failures;    /* By Arc.relation: how many nodes it has failed. */
    int *ruled_out;       /* By value_id: its score when its variable was last chosen. */
    RankedArc *node_arcs; /* Room to sort the arcs that one node has to deal with. */
    Scorer scorer;
    Ranking ranking;
};

/* Each takes up a run that has finished its root. A search leaves STATUS_CONSISTENT if it found a
 * solution, and STATUS_WIPEOUT if there is none. */
void search(Run *run, const Method *algorithm);
void follow_decisions(Run *run, const Method *algorithm);
