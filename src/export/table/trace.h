/* The trace table: a row for each step, and the columns that suit the run and the grain.
 * A trace's memory belongs to its handout's arena. */
#pragma once

#include "export/table/cells.h"
#include "export/table/handout.h"

typedef struct {
    Arena *arena;
    Tabular *table;
    CellWriter *writers[MAX_COLUMNS];
    size_t length; /* Of all its text, in bytes. */
} TraceTable;

/* The columns never depend on how the run turns out, so a worksheet can have the same. */
TraceTable trace_table_begin(Handout *handout, const Playback *playback, Grain grain);

void trace_table_add(TraceTable *trace, const Step *step);
void trace_table_add_blank(TraceTable *trace, int number);
