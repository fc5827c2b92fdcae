/* What each event does to a state. Allocates nothing. */
#pragma once

#include "events/log.h"
#include "replay/state.h"

#define ANY_SCAN ANY_CHECK, EVENT_EXAMINE, EVENT_KEEP

/* Applies the event at the state's position. A backtrack looks back in the log for what to undo. */
void state_advance(State *state, const Log *log);

/* Applies the events up to a later position. */
void state_advance_to(State *state, const Log *log, int position);
