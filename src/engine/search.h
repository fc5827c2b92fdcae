/* Search, and decisions by hand. Its memory belongs to the run's arena. */
#pragma once

#include "engine/algorithm.h"
#include "engine/ranking.h"

typedef struct {
    int rank, arc;
} Turn;

typedef struct {
    Run *run;
    const Algorithm *algorithm;
    int *assigned_at;  /* By variable: the depth of the node that assigned it, or 0. */
    int64_t *failures; /* By Arc.relation: how many nodes it has failed. */
    int *ruled_out;    /* By value_id: its score when its variable was last chosen. */
    Turn *turns;       /* Room to sort the arcs that one node has to deal with. */
    Scorer scorer;
    Ranking ranking;
} Search;

/* What is done at each node, just after x has lost the values on the trail from `mark` on. */
typedef struct {
    const char *id;   /* As on the command line: "fc". */
    const char *name; /* "Forward checking" */
    const char *idea;
    const CodeLine *code;
    int code_lines;
    void (*look)(Search *search, int x, int mark); /* A failure leaves STATUS_WIPEOUT. */
} SearchMethod;

/* By SearchKind. That of SEARCH_NONE describes deciding by hand. */
extern const SearchMethod SEARCH_METHODS[SEARCH_COUNT];

/* Each takes up a run that has finished its root. A search leaves STATUS_CONSISTENT if it found a
 * solution, and STATUS_WIPEOUT if there is none. */
void search(Run *run, const Algorithm *algorithm);
void follow_decisions(Run *run, const Algorithm *algorithm);
