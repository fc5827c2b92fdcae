/* What each event does to a state. Allocates nothing. */
#pragma once

#include "events/log.h"
#include "replay/state.h"

/* The events of a scan for support. */
#define ANY_SCAN ANY_CHECK, EVENT_EXAMINE, EVENT_KEEP

/* Applies the event at the state's position. A backtrack looks back in the log for what to undo. */
void state_advance(State *state, const Log *log);

/* Applies every event from the state's position up to a later one. */
void state_advance_to(State *state, const Log *log, int position);
