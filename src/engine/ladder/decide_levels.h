/* The questions that ladder_decide asks. Each spends from the work budget, and leaves the partial
 * assignment empty, as it found it. Results belong to work->arena. */
#pragma once

#include "engine/ladder/partial_assignment.h"

/* Also closes every value that breaks a unary constraint, unless the work runs out. */
Rung decide_node(Partial *partial);

Rung decide_arc(LadderWork *work, bool merge);

/* No, with a consistent assignment of `fewest` to `most` variables that cannot be extended to some
 * other variable; or yes, if there is none. */
Rung decide_extension(Partial *partial, int fewest, int most);

/* Whether there is a solution, and by value_id whether each value is in one. Values found to be in
 * none are closed meanwhile, and opened again. */
Ruling decide_solutions(Partial *partial, Ruling *in_solution);
