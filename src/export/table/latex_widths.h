/* Shares the width of a page among a table's columns. Owns no memory. */
#pragma once

#include "export/table/handout.h"

/* What LaTeX puts round the text of a cell, in the units of latex_text.h. */
enum { CELL_PADDING = 135 };

typedef struct {
    int of[MAX_COLUMNS]; /* Without the padding. */
} ColumnWidths;

bool has_blank_rows(const Tabular *table);

/* With their padding, they come to no more than `page`. */
ColumnWidths share_width(const Tabular *table, int page);
