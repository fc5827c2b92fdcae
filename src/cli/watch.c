#include "cli/watch.h"

#include "base/platform.h"
#include "events/event_set.h"

#include <math.h>
#include <stdio.h>

/* A poll costs as much as some dozens of events. */
enum { EVENTS_PER_POLL = 2048 };

Watch watch_start(int64_t node_limit, double seconds) {
    platform_hold_interrupt();
    return (Watch){.nodes_left = node_limit > 0 ? node_limit : INT64_MAX,
                   .deadline = seconds > 0 ? platform_seconds() + seconds : HUGE_VAL,
                   .until_poll = EVENTS_PER_POLL};
}

bool watch_should_stop(void *context) {
    Watch *watch = context;
    watch->until_poll = EVENTS_PER_POLL;
    if (platform_is_interrupted()) {
        watch->stop = STOP_INTERRUPT;
    } else if (platform_seconds() >= watch->deadline) {
        watch->stop = STOP_TIME_LIMIT;
    } else if (fflush(stdout) != 0 || ferror(stdout)) {
        watch->stop = STOP_NO_OUTPUT;
    }
    return watch->stop != STOP_NONE;
}

static bool take(void *context, Event event) {
    Watch *watch = context;
    if (event_in(event, EVENTS(EVENT_SATISFIED, EVENT_EXHAUSTED))) {
        return true; /* The work is done, so it is too late to call it partial. */
    }
    if (event_in(event, EVENTS(ANY_NODE)) && watch->nodes_left == 0) {
        watch->stop = STOP_NODE_LIMIT;
        return false;
    }
    watch->nodes_left -= event_in(event, EVENTS(ANY_NODE));
    return --watch->until_poll > 0 || !watch_should_stop(watch);
}

Sink watch_sink(Watch *watch) {
    return (Sink){take, watch};
}
