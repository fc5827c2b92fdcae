/* A handout: headings, paragraphs and tables of plain text, in no particular format.
 * All of it belongs to its arena; the text that it is given must last as long. */
#pragma once

#include "base/array.h"
#include "base/string_builder.h"

#include <stdbool.h>

enum { MAX_COLUMNS = 12 };

typedef struct {
    const char *heading;
    int room; /* The width that handwriting needs, in ems. 0 for a column of numbers. */
} TableColumn;

typedef struct {
    const char *cells[MAX_COLUMNS]; /* NULL is an empty cell. */
    bool blank;                     /* Whether it is left to be filled in by hand. */
} TableRow;

typedef struct {
    TableColumn columns[MAX_COLUMNS];
    int column_count;
    ARRAY(TableRow) rows;
} TextTable;

typedef enum { BLOCK_TITLE, BLOCK_HEADING, BLOCK_PARAGRAPH, BLOCK_LIST, BLOCK_TABLE } BlockKind;

/* It has only the field that suits its kind. */
typedef struct {
    BlockKind kind;
    const char *text;
    TextArray items;
    const TextTable *table;
} HandoutBlock;

typedef struct {
    Arena *arena;
    ARRAY(HandoutBlock) blocks;
} Handout;

void handout_add(Handout *handout, BlockKind kind, const char *text);
void handout_add_list(Handout *handout, TextArray items);
/* The caller goes on to add the rows. */
TextTable *handout_add_table(Handout *handout, const TableColumn *columns, int count);

static inline const char *cell_text(const TableRow *row, int column) {
    return row->cells[column] ? row->cells[column] : "";
}

void handout_as_markdown(const Handout *handout, Builder *file);
void handout_as_latex(const Handout *handout, Builder *file);
