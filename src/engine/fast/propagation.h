/* AC-3 and AC-3bit, for when nobody is listening to their steps. The arcs are revised in the same
 * order, with the same results and the same counts, but on whole words and with no events.
 * The memory belongs to the run's arena. */
#pragma once

#include "engine/method.h"

/* What to run in the algorithm's place: itself, unless the options allow something faster. Of the
 * result, only `propagate`, `resume` and `binary_only` are of use. */
const Method *fast_version_of(const Method *algorithm, RunOptions options);
