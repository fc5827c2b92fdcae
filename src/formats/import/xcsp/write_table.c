/* Writes an <extension> as a lesson's table or, if it is too wide or too long for one, as other
 * constraints that mean the same. */
#include "formats/import/xcsp/internal.h"

#include "lesson/lesson_limits.h"

enum { MAX_CELLS_EXPANDED = 1000 * 1000 };

static const TextArray *values_at(const Extension *table, int place) {
    return &table->scope.items[place].values->texts.texts;
}

/* How many cells the rows have once each * is written out. */
static double expanded_size(const Extension *table) {
    int arity = table->scope.count;
    double size = 0;
    for (int first = 0; first < table->cells.count; first += arity) {
        double rows = 1;
        for (int place = 0; place < arity; place++) {
            rows *= table->cells.items[first + place] == STAR ? values_at(table, place)->count : 1;
        }
        size += rows * arity;
    }
    return size;
}

static void expand_row(Arena *arena, const Extension *table, const int *row, TextArray *cells) {
    int arity = table->scope.count;
    int count = 1;
    for (int place = 0; place < arity; place++) {
        count *= row[place] == STAR ? values_at(table, place)->count : 1;
    }
    for (int i = 0; i < count; i++) {
        for (int place = 0, stride = count; place < arity; place++) {
            const TextArray *values = values_at(table, place);
            stride /= row[place] == STAR ? values->count : 1;
            ARRAY_PUSH(arena, cells,
                       values->items[row[place] == STAR ? i / stride % values->count : row[place]]);
        }
    }
}

/* Whether the variables have, or do not all have, the values of a row. NULL if it is too long. */
static const XcspTerm *test_row(Xcsp *xcsp, const Extension *table, const int *row) {
    TermMaker *maker = xcsp->maker;
    Op compare = table->allowed ? OP_EQUAL : OP_DIFFERENT;
    Terms tests = {0};
    for (int place = 0; place < table->scope.count; place++) {
        const XcspVariable *variable = &table->scope.items[place];
        if (row[place] != STAR) {
            const XcspTerm *value =
                variable->term.has_words
                    ? term_word(maker, values_at(table, place)->items[row[place]])
                    : term_number(maker, variable->values->numbers.items[row[place]]);
            terms_add(xcsp->arena, &tests, term_binary(maker, compare, &variable->term, value));
        }
    }
    const XcspTerm *first = &table->scope.items[0].term;
    return tests.count == 0
               ? term_binary(maker, compare, first, first)
               : term_fold(maker, table->allowed ? OP_AND : OP_OR, tests.items, tests.count);
}

/* As formulas, a row needs no more room for its stars, and a conflict only its own variables. */
static bool write_as_formulas(Xcsp *xcsp, const Extension *table) {
    Terms tests = {0};
    for (int first = 0; first < table->cells.count; first += table->scope.count) {
        const XcspTerm *test = test_row(xcsp, table, &table->cells.items[first]);
        terms_add(xcsp->arena, &tests, test);
        if (!table->allowed && !xcsp_write_formula(xcsp, test)) {
            return false;
        }
    }
    return !table->allowed ||
           xcsp_write_formula(xcsp, term_fold(xcsp->maker, OP_OR, tests.items, tests.count));
}

/* A new variable chooses a row, and a binary table ties each of the others to it. The rows are made
 * distinct first, so that the number of solutions is the same. */
static bool write_by_row(Xcsp *xcsp, const TupleList *wide) {
    Arena *arena = xcsp->arena;
    int arity = wide->scope.count;
    Names seen = {0};
    Numbers rows = {0};
    for (int first = 0; first < wide->cells.count; first += arity) {
        Builder key = {.arena = arena};
        for (int place = 0; place < arity; place++) {
            builder_add(&key, wide->cells.items[first + place]);
            builder_add(&key, " ");
        }
        if (names_add(&seen, arena, builder_text(&key))) {
            ARRAY_PUSH(arena, &rows, first / arity + 1);
        }
    }
    const XcspTerm *row =
        xcsp_add_variable(xcsp, xcsp_new_name(xcsp, "row"), "the row of a table", rows);
    for (int place = 0; row && place < arity; place++) {
        const TextArray *numerals = &xcsp->variables.items[row->variable]->values->texts.texts;
        TupleList link = {.allowed = true};
        ARRAY_PUSH(arena, &link.scope, row->text);
        ARRAY_PUSH(arena, &link.scope, wide->scope.items[place]);
        for (int i = 0; i < rows.count; i++) {
            ARRAY_PUSH(arena, &link.cells, numerals->items[i]);
            ARRAY_PUSH(arena, &link.cells, wide->cells.items[(rows.items[i] - 1) * arity + place]);
        }
        writer_table(xcsp->writer, xcsp->origin, &link, NULL);
    }
    return row != NULL;
}

bool xcsp_write_table(Xcsp *xcsp, const Extension *table, Width width, const char *label) {
    double size = expanded_size(table);
    if (table->cells.count == 0 && !width_fits(width)) {
        const XcspTerm *first = &table->scope.items[0].term;
        return !table->allowed ||
               xcsp_write_formula(xcsp, term_binary(xcsp->maker, OP_DIFFERENT, first, first));
    }
    if ((size > MAX_CELLS_EXPANDED && size > table->cells.count) ||
        (!table->allowed && !width_fits(width))) {
        return write_as_formulas(xcsp, table);
    }
    TupleList listing = {.allowed = table->allowed};
    ARRAY_RESERVE(xcsp->arena, &listing.cells, (int)size);
    for (int place = 0; place < table->scope.count; place++) {
        ARRAY_PUSH(xcsp->arena, &listing.scope, table->scope.items[place].term.text);
    }
    for (int first = 0; first < table->cells.count && listing.cells.count <= MAX_JSON_VALUES;
         first += table->scope.count) {
        expand_row(xcsp->arena, table, &table->cells.items[first], &listing.cells);
    }
    int row_count = listing.cells.count / table->scope.count;
    bool by_row = table->allowed && size <= MAX_JSON_VALUES && !width_is_small(width) &&
                  row_count > 0 && (row_count <= MAX_DOMAIN_SIZE || !width_fits(width));
    if (!by_row) {
        writer_table(xcsp->writer, xcsp->origin, &listing, label);
    }
    return xcsp_spend(xcsp, listing.cells.count) && (!by_row || write_by_row(xcsp, &listing)) &&
           writer_check_size(xcsp->writer, xcsp->origin);
}
