/* A sudoku board: either a "puzzle" of digits, or "cells" that name the lesson's variables. */
#include "lesson/boards/board_fields.h"

#include "lesson/boards/build_sudoku.h"
#include "lesson/json/scalars.h"

enum { KEY_PUZZLE = FIRST_OWN_KEY, KEY_CELLS, KEY_BOX, KEY_COUNT };
static const char *const keys[KEY_COUNT] = {COMMON_BOARD_KEYS, "puzzle", "cells", "box"};

static bool read_box(const Reader *reader, const Json *json, SudokuBoard *board) {
    static const char *const sides[] = {"rows", "columns"};
    const Json *fields[COUNT_OF(sides)];
    if (!expect_kind(reader, json, JSON_OBJECT, "a shape, like {\"rows\": 2, \"columns\": 3}") ||
        !read_fields(reader, json, sides, COUNT_OF(sides), fields) ||
        !require_field(reader, json, fields[0], sides[0], "2") ||
        !require_field(reader, json, fields[1], sides[1], "3") ||
        !read_count(reader, fields[0], board->side, &board->box_rows) ||
        !read_count(reader, fields[1], board->side, &board->box_columns)) {
        return false;
    }
    return board->box_rows * board->box_columns == board->side ||
           fail_at(reader, json,
                   "a box of %d by %d does not hold each of %d digits once; make rows × "
                   "columns equal %d",
                   board->box_rows, board->box_columns, board->side, board->side);
}

static bool read_shape(const Reader *reader, const Json *rows, const Json *box,
                       SudokuBoard *board) {
    if (!expect_kind(reader, rows, JSON_ARRAY, "a list with one item for each row")) {
        return false;
    }
    if (rows->count < 2 || rows->count > MAX_SUDOKU_SIDE) {
        return fail_at(reader, rows,
                       "a sudoku has 2 to %d rows, not %d; write one item for each row",
                       MAX_SUDOKU_SIDE, rows->count);
    }
    *board = sudoku_shape(rows->count);
    return !box || read_box(reader, box, board);
}

static bool check_width(const Reader *reader, const Json *row, int width, int side) {
    return width == side ||
           fail_at(reader, row,
                   "the grid has %d rows, so each needs %d cells, and this has %d; add or "
                   "remove some",
                   side, side, width);
}

static const char *skip_rules(const char *at) {
    do {
        at = text_skip_spaces(at);
    } while (text_take(&at, "|"));
    return at;
}

/* A cell is one character, unless the grid is large enough to need numbers of two digits. */
static const char *take_cell(Arena *arena, const char **at, int side) {
    const char *start = *at;
    bool is_number = text_is_digit(utf8_next(at));
    while (side > 9 && is_number && text_is_digit(**at)) {
        ++*at;
    }
    return arena_strndup(arena, start, (size_t)(*at - start));
}

static bool read_digits(const Reader *reader, const Json *row, int side, IntArray *digits) {
    if (!expect_kind(reader, row, JSON_STRING, "a row in quotes, like \"1. .4\"")) {
        return false;
    }
    int width = 0;
    for (const char *at = skip_rules(row->text); *at; at = skip_rules(at), width++) {
        int byte = (int)(at - row->text);
        const char *cell = take_cell(reader->scratch, &at, side);
        int64_t digit = 0;
        bool blank = *cell == '.' || *cell == '_';
        if (!blank && (text_to_integer(cell, &digit) != NUMERAL_INTEGER || digit > side)) {
            return source_fail(&reader->source, json_offset_within(&reader->source, row, byte),
                               "'%s' cannot be in a grid of %d rows; write 1 to %d, or . for a "
                               "blank",
                               brief(reader, cell), side, side);
        }
        if (width == side) {
            return source_fail(&reader->source, json_offset_within(&reader->source, row, byte),
                               "the grid has %d rows, so this cell is one too many; remove it, or "
                               "add a row",
                               side);
        }
        ARRAY_PUSH(reader->scratch, digits, (int)digit);
    }
    return check_width(reader, row, width, side);
}

static const Domain *list_domains(const Problem *problem, Arena *scratch) {
    Domain *domains = ARENA_NEW(scratch, Domain, problem->variables.count);
    for (int x = 0; x < problem->variables.count; x++) {
        const Variable *variable = &problem->variables.items[x];
        domains[x] = (Domain){.values = variable->values, .size = variable->size};
        for (int a = 0; a < variable->size; a++) {
            names_add(&domains[x].index, scratch, variable->values[a].text);
        }
    }
    return domains;
}

const Domain *read_puzzle(const Reader *reader, const Json *json, Board *board, Problem *problem) {
    const Json *fields[KEY_COUNT];
    if (!read_fields(reader, json, keys, KEY_COUNT, fields) ||
        !read_shape(reader, fields[KEY_PUZZLE], fields[KEY_BOX], &board->sudoku)) {
        return NULL;
    }
    if (fields[KEY_CELLS]) {
        fail_at(reader, fields[KEY_CELLS]->key, "\"puzzle\" names its own cells; remove \"cells\"");
        return NULL;
    }
    IntArray digits = {0};
    for (const Json *row = fields[KEY_PUZZLE]->first; row; row = row->next) {
        if (!read_digits(reader, row, board->sudoku.side, &digits)) {
            return NULL;
        }
    }
    sudoku_build(&board->sudoku, digits.items, problem, reader->arena);
    return list_domains(problem, reader->scratch);
}

static bool read_cell(const BoardContext *context, const Json *name, int side, IntArray *cells) {
    const Reader *reader = context->reader;
    int x = place_variable(context, name);
    if (x == NONE) {
        return false;
    }
    const Variable *variable = &context->problem->variables.items[x];
    for (int a = 0; a < variable->size; a++) {
        const Value *value = &variable->values[a];
        if (!value->is_number || value->number < 1 || value->number > side) {
            return fail_at(reader, name,
                           "%s can be '%s', which a grid of %d rows has no mark for; keep its "
                           "domain within 1..%d",
                           brief(reader, variable->name), brief(reader, value->text), side, side);
        }
    }
    ARRAY_PUSH(reader->arena, cells, x);
    return true;
}

bool read_sudoku(const BoardContext *context, const Json *json, Board *board) {
    const Reader *reader = context->reader;
    const Json *fields[KEY_COUNT];
    if (!read_fields(reader, json, keys, KEY_COUNT, fields) ||
        !require_field(reader, json, fields[KEY_CELLS], "cells",
                       "[[\"A\", \"B\"], [\"C\", \"D\"]]") ||
        !read_shape(reader, fields[KEY_CELLS], fields[KEY_BOX], &board->sudoku)) {
        return false;
    }
    IntArray cells = {0};
    for (const Json *row = fields[KEY_CELLS]->first; row; row = row->next) {
        if (!expect_kind(reader, row, JSON_ARRAY, "a row of names, like [\"A\", \"B\"]") ||
            !check_width(reader, row, row->count, board->sudoku.side)) {
            return false;
        }
        for (const Json *name = row->first; name; name = name->next) {
            if (!read_cell(context, name, board->sudoku.side, &cells)) {
                return false;
            }
        }
    }
    board->sudoku.cells = cells.items;
    return true;
}
