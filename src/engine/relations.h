/* Keeps what a much-checked edge allows as a matrix of bits, so that its formulas need not be
 * worked out again and again. Edges that are alike share one. This changes how long a check takes,
 * and never how many there are. The memory belongs to the arena given. */
#pragma once

#include "csp/problem.h"
#include "engine/bit_words.h"

/* This is for all of a run's matrices. An edge that finds no room keeps using its formulas. */
enum { MAX_MATRIX_BYTES = 128 * 1024 * 1024 };

/* For an arc (x, y): a row for each value of x, with a bit for each value of y that it allows. */
typedef struct {
    Word *bits;
    int row_words;
} BitMatrix;

typedef struct {
    int64_t until_begun; /* Pairs still to be worked out before a matrix would have paid. */
    int words_filled;
    bool is_complete;
    BitMatrix matrices[2]; /* Of the edge's two arcs; each is the other transposed. */
} Tabulation;

typedef struct {
    Arena *arena;
    const Problem *problem;
    const int *first_alike; /* By edge. */
    Tabulation *by_edge;    /* Only the first of each kind is used. */
    int64_t spare_bytes;
} Relations;

Relations *relations_create(Arena *arena, const Problem *problem);

/* Gives the same answer as arc_allows. */
bool relations_allow(Relations *relations, int arc, int a, int b);

/* Word w of the row of x = a, on an arc (x, y) that is not wide. */
Word relations_word(Relations *relations, int arc, int a, int w);

/* Returns NULL unless the arc's matrix is complete. */
static inline const BitMatrix *relations_matrix(const Relations *relations, int arc) {
    if (arc_is_wide(relations->problem, arc)) {
        return NULL;
    }
    const Tabulation *tabulation = &relations->by_edge[relations->first_alike[arc_edge(arc)]];
    return tabulation->is_complete ? &tabulation->matrices[arc % 2] : NULL;
}

static inline Word *matrix_row(const BitMatrix *matrix, int a) {
    return &matrix->bits[(size_t)a * (size_t)matrix->row_words];
}

/* For each edge, the first that puts the same formulas or tables on the same domains. That may be
 * the edge itself. */
const int *first_alike_edges(const Problem *problem, Arena *arena);
