/* Two or three runs of one problem, kept at the same moment. A comparison owns its lanes, and the
 * caller destroys it. The problem must outlive it. */
#pragma once

#include "compare/lane.h"

typedef struct {
    Arena *arena;
    Lineup lineup;
    RunOptions options;    /* Those that the lanes share. */
    Lane lanes[MAX_LANES]; /* In the order of entrant_index. */
    int lane_count;
    int total_checks; /* Of the longest lane. */
    Moment now;
} Comparison;

/* Runs each entrant, and stands at the start. The limit is for each lane. When the options'
 * patience runs out, the lanes still to be recorded are cut short too. */
Comparison *comparison_record(const Problem *problem, Lineup lineup, RunOptions options,
                              int event_limit);
void comparison_destroy(Comparison *comparison); /* Accepts NULL. */

/* Goes to where that many checks, and all the beats after them, are done. 0 is the very start, and
 * any number past the total is the end. */
void comparison_go(Comparison *comparison, int checks);

/* To the nearest moment at which any lane does something. At an end, they stay there. */
void comparison_forwards(Comparison *comparison);
void comparison_backwards(Comparison *comparison);

bool comparison_at_start(const Comparison *comparison);
bool comparison_at_end(const Comparison *comparison);

/* Whether any lane has a queue of arcs, so that the queue order matters. */
bool comparison_has_queue(const Comparison *comparison);
