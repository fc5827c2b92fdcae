/* Shares the width of a page among a table's columns. */
#include "export/table/latex.h"

#include "base/number.h"

enum { SLICE = EM / 10, BOLD_PERCENT = 115, MAX_WORD_WIDTH = 12 * EM };

bool has_blank_rows(const TextTable *table) {
    return table->rows.count > 0 && table->rows.items[table->rows.count - 1].blank;
}

static TextWidth measure_column(const TextTable *table, int column) {
    int heading = latex_measure(table->columns[column].heading).word * BOLD_PERCENT / 100;
    TextWidth most = {heading, heading};
    for (int r = 0; r < table->rows.count; r++) {
        TextWidth cell = latex_measure(cell_text(&table->rows.items[r], column));
        most = (TextWidth){max_int(most.whole, cell.whole), max_int(most.word, cell.word)};
    }
    return most;
}

/* Gives slice after slice to the column that has most lines for its width, until each has what it
 * wants or none is spare. */
static void grow(ColumnWidths *widths, const ColumnWidths *wanted, int count, int *spare) {
    for (; *spare >= SLICE; *spare -= SLICE) {
        int neediest = NONE;
        double greatest = 0;
        for (int i = 0; i < count; i++) {
            double need = wanted->of[i] / ((double)widths->of[i] * widths->of[i]);
            if (widths->of[i] < wanted->of[i] && need > greatest) {
                neediest = i;
                greatest = need;
            }
        }
        if (neediest == NONE) {
            return;
        }
        widths->of[neediest] += SLICE;
    }
}

ColumnWidths share_width(const TextTable *table, int page) {
    int count = table->column_count;
    int spare = page - count * CELL_PADDING;
    int fair = spare / max_int(count, 1);
    ColumnWidths widths = {0};
    ColumnWidths words = {0};
    ColumnWidths wholes = {0};
    ColumnWidths headings = {0};
    for (int i = 0; i < count; i++) {
        TextWidth text = measure_column(table, i);
        int room = table->columns[i].room * EM;
        widths.of[i] = min_int(text.word, fair);
        words.of[i] = min_int(text.word, MAX_WORD_WIDTH);
        /* Handwriting takes all the room that there is. */
        wholes.of[i] = has_blank_rows(table) && room > 0
                           ? max_int(2 * room, min_int(text.whole, page))
                           : min_int(text.whole, 4 * page);
        headings.of[i] = latex_measure(table->columns[i].heading).whole * BOLD_PERCENT / 100;
        spare -= widths.of[i];
    }
    grow(&widths, &words, count, &spare);
    grow(&widths, &wholes, count, &spare);
    grow(&widths, &headings, count, &spare);
    return widths;
}
