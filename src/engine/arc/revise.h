/* Mackworth's REVISE, which AC-1 and AC-3 share. Allocates nothing. */
#pragma once

#include "engine/run.h"

/* Makes the arc (x, y) consistent, by removing each value of x that nothing in y supports.
 * Returns whether x lost a value. Takes up to d² checks. */
bool revise(Run *run, int arc);

/* AC-3bit's REVISE, for an arc that is not wide. Takes up to d²/64 checks. */
bool revise_by_words(Run *run, int arc);
