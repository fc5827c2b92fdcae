/* The figures by which algorithms and searches are compared, and runs that only measure them.
 * Results are plain values and own nothing. */
#pragma once

#include "engine/method.h"

typedef enum {
    MEASURE_CHECKS,
    MEASURE_REPEATS,
    MEASURE_REVISIONS,
    MEASURE_REMOVALS,
    MEASURE_MEMORY,
    MEASURE_NODES,
    MEASURE_DEAD_ENDS,
    MEASURE_SOLUTIONS,
    MEASURE_COUNT
} Measure;

typedef enum { BOUND_NONE, BOUND_TIME, BOUND_SPACE } Bound;

/* The tables on the screen, in the terminal and in JSON are all made from these. */
typedef struct {
    const char *key; /* In JSON. */
    const char *name;
    const char *meaning;
    Bound bound; /* The worst case that it is held against. */
} MeasureInfo;

extern const MeasureInfo MEASURES[MEASURE_COUNT];

/* What each kind of table shows, in order. */
enum { TABLE_MEASURES = 5 };
extern const Measure ALGORITHM_MEASURES[TABLE_MEASURES], SEARCH_MEASURES[TABLE_MEASURES];

/* Within a node, either makes it a dead end. */
#define ANY_FAILURE EVENT_CONFLICT, EVENT_WIPEOUT

/* "O(ed³)", or NULL for a measure with no bound. */
const char *measure_bound(Measure measure, const Method *algorithm);

/* A figure that was not measured is NONE. */
typedef struct {
    int64_t of[MEASURE_COUNT];
} Figures;

/* Dead ends are left at 0, since Counts does not have them. */
Figures figures_from(Counts counts, int64_t repeats);

/* The letters of the bounds: variables, edges, and values in the largest domain. */
typedef struct {
    int n, e, d;
} Dimensions;

Dimensions dimensions_of(const Problem *problem);

/* Telling a repeated check takes a bit for each pair on each arc, which may be too many; and a wide
 * arc has tuples in place of pairs. */
bool can_count_repeats(const Problem *problem);

typedef struct {
    Status status;
    Figures figures;
} Measurement;

/* The algorithm and the problem must suit each other: see engine/fit_to_problem.h. The run ends
 * with STATUS_STOPPED soon after the options' should_stop says so. */
Measurement measure_run(const Method *algorithm, const Problem *problem, RunOptions options);

/* Measures a search in the same way, but also stops after `work_limit` events. */
Measurement measure_search(const Method *algorithm, const Problem *problem, RunOptions options,
                           int64_t work_limit);

typedef struct {
    double seconds; /* The median. */
    int runs;
} Timing;

/* Times runs that only count: one if it is long, and several if they are short. If they are told to
 * stop, the timing is of no runs. */
Timing measure_time(const Method *algorithm, const Problem *problem, RunOptions options);
