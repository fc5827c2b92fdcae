/* AC-4's counters on the paper, as the ordinary panel has them: a row of a variable's values, and
 * under it a row of counts for each arc. It belongs to the frame's arena. */
#pragma once

#include "view/modes/practise/flow.h"

typedef enum { ENTRY_VARIABLE, ENTRY_VALUE, ENTRY_ARC, ENTRY_COUNT } TableEntryKind;

typedef struct {
    TableEntryKind kind;
    const char *text;
    int x, a;
    Span span;
} TableEntry;

typedef struct {
    ARRAY(TableEntry) entries;
    int lines;
} CounterTable;

/* Its lines are counted from `first_line` of the paper, whose pages have `page_lines` each. */
typedef struct {
    double width;
    int first_line, page_lines;
} TableRoom;

/* For the values that are left, and any that has gone but is among the question's options. */
CounterTable counter_table_of(const Ui *ui, const IntArray *arcs, TableRoom room);

void draw_table_entry(const Ui *ui, const TableEntry *entry, Rect place);
