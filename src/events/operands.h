/* What an event is about, whatever the kind of its subject. Owns no memory. */
#pragma once

#include "csp/problem.h"
#include "events/event_set.h"

/* The variable that the event's `a` is a value of, or NONE. */
int event_x(const Problem *problem, Event event);

/* The variable that the event's `b` is a value of, or NONE. */
int event_y(const Problem *problem, Event event);

/* The event's arc, or NONE. */
int event_arc(Event event);
