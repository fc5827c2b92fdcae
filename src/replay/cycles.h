/* When arc consistency does promise a solution. The arena is only for working. */
#pragma once

#include "replay/state.h"

/* Whether the constraints join the variables that have several values in a cycle. If they do not,
 * an arc consistent state has a solution (Freuder 1982). */
bool has_cycle_left(const State *state, Arena *arena);
