#include "engine/relations.h"

#include "base/number.h"

Relations *relations_create(Arena *arena, const Problem *problem) {
    Relations *relations = ARENA_NEW(arena, Relations, 1);
    *relations = (Relations){arena, problem, first_alike_edges(problem, arena),
                             ARENA_NEW(arena, Tabulation, problem->edges.count), MAX_MATRIX_BYTES};
    for (int edge = 0; edge < problem->edges.count; edge++) {
        const Edge *ends = &problem->edges.items[edge];
        relations->by_edge[edge].until_begun =
            (int64_t)domain_size(problem, ends->x) * domain_size(problem, ends->y);
    }
    return relations;
}

static Word work_out_word(const Problem *problem, int arc, int a, int w) {
    int end = min_int((w + 1) * WORD_VALUES, domain_size(problem, problem->arcs.items[arc].y));
    Word word = 0;
    for (int b = w * WORD_VALUES; b < end; b++) {
        word |= arc_allows(problem, arc, a, b) ? bit_of(b) : 0;
    }
    return word;
}

static void begin(Relations *relations, Tabulation *tabulation, int rows, int columns) {
    int64_t words = (int64_t)rows * words_for(columns);
    int64_t transposed_words = (int64_t)columns * words_for(rows);
    int64_t bytes = (words + transposed_words) * (int64_t)sizeof(Word);
    if (bytes > relations->spare_bytes) {
        tabulation->until_begun = INT64_MAX;
        return;
    }
    relations->spare_bytes -= bytes;
    Word *bits = ARENA_NEW(relations->arena, Word, words + transposed_words);
    tabulation->matrices[0] = (BitMatrix){bits, words_for(columns)};
    tabulation->matrices[1] = (BitMatrix){bits + words, words_for(rows)};
}

static void fill_next_word(const Problem *problem, Tabulation *tabulation, int edge) {
    int row_words = tabulation->matrices[0].row_words;
    int a = tabulation->words_filled / row_words;
    int w = tabulation->words_filled % row_words;
    Word word = work_out_word(problem, 2 * edge, a, w);
    tabulation->matrices[0].bits[tabulation->words_filled++] = word;
    for (; word != 0; word &= word - 1) {
        matrix_row(&tabulation->matrices[1], first_value_in(word, w))[a / WORD_VALUES] |= bit_of(a);
    }
    tabulation->is_complete =
        tabulation->words_filled == row_words * domain_size(problem, problem->edges.items[edge].x);
}

/* A matrix is begun once as many pairs have been worked out as it has, so it at most doubles the
 * work. It is then filled a word at a time, so that no one check takes long. */
static void note_pairs_worked_out(Relations *relations, int arc, int pairs) {
    const Problem *problem = relations->problem;
    int edge = relations->first_alike[arc_edge(arc)];
    Tabulation *tabulation = &relations->by_edge[edge];
    if (tabulation->matrices[0].bits) {
        fill_next_word(problem, tabulation, edge);
        return;
    }
    tabulation->until_begun -= pairs;
    if (tabulation->until_begun <= 0) {
        begin(relations, tabulation, domain_size(problem, problem->edges.items[edge].x),
              domain_size(problem, problem->edges.items[edge].y));
    }
}

bool relations_allow(Relations *relations, int arc, int a, int b) {
    const BitMatrix *matrix = relations_matrix(relations, arc);
    if (matrix) {
        return (matrix_row(matrix, a)[b / WORD_VALUES] & bit_of(b)) != 0;
    }
    if (!arc_is_wide(relations->problem, arc)) {
        note_pairs_worked_out(relations, arc, 1);
    }
    return arc_allows(relations->problem, arc, a, b);
}

Word relations_word(Relations *relations, int arc, int a, int w) {
    const BitMatrix *matrix = relations_matrix(relations, arc);
    if (matrix) {
        return matrix_row(matrix, a)[w];
    }
    note_pairs_worked_out(relations, arc, WORD_VALUES);
    return work_out_word(relations->problem, arc, a, w);
}
