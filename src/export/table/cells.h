/* What each column of a trace says about the step that has just been taken.
 * A result belongs to the arena given or to the problem, or is a constant. */
#pragma once

#include "replay/step.h"

typedef const char *CellWriter(const Step *step, Arena *arena);

/* What the step is about: work_cells.c. */
CellWriter cell_step, cell_node, cell_depth, cell_pass, cell_work, cell_outcome, cell_value;

/* What it changes: change_cells.c. */
CellWriter cell_checks, cell_counters, cell_supports, cell_removed, cell_struck, cell_domains,
    cell_queued, cell_queue;
