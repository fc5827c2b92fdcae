/* Runs a lesson, to see that it ends as it expects and that each of its notes is shown.
 * Findings belong to the arena given. */
#pragma once

#include "lesson/lesson.h"

/* How far one run is followed, in events. */
typedef struct {
    int recorded;    /* For placing notes, which needs the log. */
    int64_t counted; /* For the result, which does not. */
} EventLimits;

#define USUAL_EVENT_LIMITS ((EventLimits){MAX_RECORDED_EVENTS, 500LL * 1000 * 1000})

enum { MAX_FINDINGS = 20 };

typedef struct {
    ARRAY(Diagnostic) messages; /* The first MAX_FINDINGS of the faults and the doubts. */
    int faults;
    int doubts; /* Runs that were too large to follow. They make no lesson wrong. */
} Findings;

/* Runs only what the lesson speaks of, in the usual queue order. It may link the problem anew, as
 * lesson_set_merge does, and leaves `merge` as it found it. */
Findings lesson_verify(Lesson *lesson, EventLimits limits, Arena *arena);
