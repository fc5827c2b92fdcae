/* Seeks a support a word at a time, and counts the checks that a plain scan would make. */
#include "engine/fast/fast.h"

static int seek_in_row(Run *run, const Word *row, int y, int after) {
    for (int w = (after + 1) / WORD_VALUES; w < words_for(domain_size(run->problem, y)); w++) {
        Word candidates = domain_words(run, y)[w] & ~bits_below(after + 1, w);
        if ((candidates & row[w]) != 0) {
            int b = first_value_in(candidates & row[w], w);
            run->counts.checks += count_values_in(candidates & bits_below(b + 1, w));
            return b;
        }
        run->counts.checks += count_values_in(candidates);
    }
    return NONE;
}

bool seek_support_fast(Run *run, int arc, int a, int after, int *found) {
    if (run->struck || !running(run)) {
        return false;
    }
    if (arc_is_wide(run->problem, arc) && after == NONE) {
        *found = seek_tuple_fast(run, arc, a);
        return true;
    }
    const BitMatrix *matrix = relations_matrix(run->relations, arc);
    if (matrix) {
        *found = seek_in_row(run, matrix_row(matrix, a), run->problem->arcs.items[arc].y, after);
    }
    return matrix != NULL;
}
