/* Lays out AC-4's counters for the facts card: a row of a variable's values, and under it a row
 * of counts for each arc. The table belongs to the frame's arena. */
#pragma once

#include "view/modes/practise/wrap_tags.h"

typedef enum { ENTRY_VARIABLE, ENTRY_VALUE, ENTRY_ARC, ENTRY_COUNT } TableEntryKind;

typedef struct {
    TableEntryKind kind;
    const char *text;
    int x, a;
    LineSpan span;
} TableEntry;

typedef struct {
    ARRAY(TableEntry) entries;
    int lines;
} CounterTable;

/* The table starts at `first_line` of the card, whose pages have `page_lines` each. */
typedef struct {
    double width;
    int first_line, page_lines;
} TableRoom;

/* The table has the values that are left, and any removed one among the question's options. */
CounterTable counter_table_of(const Ui *ui, const IntArray *arcs, TableRoom room);

void draw_table_entry(const Ui *ui, const TableEntry *entry, Rect place);
