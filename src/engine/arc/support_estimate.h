/* Tells at once whether AC-4's support lists would be too long, which the run itself would take
 * seconds to find out. Keeps no memory. */
#pragma once

#include "csp/problem.h"

/* True only if a sample shows that setting up would store well over MAX_STORED_SUPPORTS. The same
 * problem always gets the same answer. It must have no wide arcs. */
bool foresees_too_many_supports(const Problem *problem);
