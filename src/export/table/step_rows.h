/* The trace table has a row for each step, and the columns that suit the run and the grain. It
 * belongs to its handout's arena. A cell's text belongs to the arena given or to the problem. */
#pragma once

#include "export/table/doc_model.h"
#include "replay/step.h"

/* Gives what one column says about the step that has just been taken. */
typedef const char *CellWriter(const Step *step, Arena *arena);

/* What the step is about: step_cells.c. */
CellWriter cell_step, cell_node, cell_depth, cell_pass, cell_work, cell_outcome, cell_value;

/* What it changes: change_cells.c. */
CellWriter cell_checks, cell_counters, cell_supports, cell_removed, cell_struck, cell_domains,
    cell_queued, cell_queue;

typedef struct {
    Arena *arena;
    TextTable *table;
    CellWriter *writers[MAX_COLUMNS];
    size_t length; /* Of all its text, in bytes. */
} TraceTable;

/* The columns never depend on how the run turns out, so a worksheet can have the same. */
TraceTable trace_table_begin(Handout *handout, const Playback *playback, Grain grain);

void trace_table_add(TraceTable *trace, const Step *step);
void trace_table_add_blank(TraceTable *trace, int number);
