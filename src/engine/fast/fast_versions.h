/* Faster code for runs with `mute_checks`. It gives the same results and counts as the textbook
 * code, but sends no event for a check. Its memory belongs to the run's arena. */
#pragma once

#include "engine/method.h"

/* What to run in the algorithm's place: itself, unless the options allow something faster. Of the
 * result, only `propagate`, `resume` and `binary_only` are of use. */
const Method *fast_version_of(const Method *algorithm, RunOptions options);

/* Does what seek_support does, into *found. Returns false, with nothing done, if this arc has no
 * faster way. */
bool seek_support_fast(Run *run, int arc, int a, int after, int *found);
