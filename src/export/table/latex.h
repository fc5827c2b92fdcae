/* Plain text as LaTeX that prints it literally, a generous estimate of its width, and the widths of
 * a table's columns. Widths are in hundredths of an em. It owns no memory. */
#pragma once

#include "export/table/doc_model.h"

/* What prints the character, with only fontenc's T1 and amssymb; or NULL. */
const char *latex_sign(int32_t character);

enum { EM = 100 };

/* The command that stands for a character that pdflatex cannot set: \unichar{0416}{Ж}. */
#define UNICHAR "\\unichar"

typedef struct {
    int whole;
    int word; /* The widest piece that has no space to break at. */
} TextWidth;

TextWidth latex_measure(const char *text);

/* The end of as much of the text as is `width` wide, at a space if there is one. It takes at least
 * a character of any text that has one. */
const char *latex_cut(const char *text, int width);

/* Adds the text up to `end`. A word that is wider than `room` breaks at its no-break
 * spaces, or failing that anywhere. */
void latex_add(Builder *file, const char *text, const char *end, int room);

/* What LaTeX puts round the text of a cell. */
enum { CELL_PADDING = 135 };

typedef struct {
    int of[MAX_COLUMNS]; /* Without the padding. */
} ColumnWidths;

bool has_blank_rows(const TextTable *table);

/* With their padding, they come to no more than `page`. */
ColumnWidths share_width(const TextTable *table, int page);
