/* Stops a search at Ctrl-C, or at a limit on its nodes or its time.
 * The limits own no memory, and must outlive their sink. */
#pragma once

#include "events/event.h"

#include <stdint.h>

typedef enum {
    STOP_NONE,
    STOP_INTERRUPT,
    STOP_NODE_LIMIT,
    STOP_TIME_LIMIT,
    STOP_NO_OUTPUT
} StopCause;

typedef struct {
    int64_t nodes_left;
    double deadline;
    int until_poll; /* In events. */
    StopCause stop;
} SearchLimits;

/* A limit of 0 is no limit. The clock starts now, and Ctrl-C no longer ends the program. */
SearchLimits limits_start(int64_t node_limit, double seconds);

/* Refuses the first node past the limit, or any event once the search should stop. */
Sink limits_sink(SearchLimits *limits);

/* Serves as a run's should_stop, given the limits. It also flushes standard output. */
bool limits_reached(void *context);
