#include "lesson/boards/board_fields.h"

static const char *const kind_names[BOARD_KIND_COUNT] = {
    [BOARD_SUDOKU] = "sudoku", [BOARD_QUEENS] = "queens", [BOARD_CROSSWORD] = "crossword",
    [BOARD_MAP] = "map",       [BOARD_TABLE] = "table",
};

static BoardReader *const kind_readers[BOARD_KIND_COUNT] = {
    [BOARD_SUDOKU] = read_sudoku,       [BOARD_QUEENS] = read_queens,
    [BOARD_CROSSWORD] = read_crossword, [BOARD_MAP] = read_map,
    [BOARD_TABLE] = read_table_board,
};

static const Json *find_given(const Reader *reader, const Json *object, const char *key) {
    const Json *field = find_field(reader, object, key);
    return field && field->kind != JSON_NULL ? field : NULL;
}

Board *read_board_kind(const Reader *reader, const Json *json) {
    if (!expect_kind(reader, json, JSON_OBJECT,
                     "a board, like {\"kind\": \"queens\", \"rows\": [\"A\", \"B\"]}")) {
        return NULL;
    }
    const Json *kind = find_given(reader, json, "kind");
    if (!require_field(reader, json, kind, "kind",
                       "\"sudoku\", \"queens\", \"crossword\", \"map\" or \"table\"")) {
        return NULL;
    }
    int index = read_choice(reader, kind, kind_names, BOARD_KIND_COUNT);
    if (index == NONE) {
        return NULL;
    }
    Board *board = ARENA_NEW(reader->arena, Board, 1);
    board->kind = (BoardKind)index;
    board->opens = true;
    return read_boolean(reader, find_given(reader, json, "open"), &board->opens) ? board : NULL;
}

bool board_has_puzzle(const Reader *reader, const Json *json, const Board *board) {
    return board->kind == BOARD_SUDOKU && find_given(reader, json, "puzzle");
}

bool read_board_places(const NameLookup *lookup, const Json *json, Board *board) {
    const Reader *reader = lookup->reader;
    const Problem *problem = lookup->problem;
    BoardContext context = {reader, lookup, problem,
                            ARENA_NEW(reader->scratch, const Json *, problem->variables.count)};
    if (!kind_readers[board->kind](&context, json, board)) {
        return false;
    }
    /* A variable that was left off could lose its last value unseen. */
    for (int x = 0; x < problem->variables.count; x++) {
        if (!context.places[x]) {
            return fail_at(reader, json, "'%s' is not on the board; give each variable one place",
                           brief(reader, variable_name(problem, x)));
        }
    }
    return true;
}
