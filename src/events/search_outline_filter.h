/* A sink that passes on only the outline of a search: its nodes, and the values that each removes.
 * The root is passed on whole, and the checks and revisions left out are still counted.
 * A filter owns no memory, and must outlive its sink. */
#pragma once

#include "events/event_set.h"

/* Start one as `OutlineFilter filter = {.inner = sink, .budget = n};`. */
typedef struct {
    Sink inner;
    int64_t budget; /* The run is stopped after this many events, kept or not. */
    bool searching;
    int checks, revisions; /* Left out since the last tally. */
} OutlineFilter;

Sink outline_sink(OutlineFilter *filter);
