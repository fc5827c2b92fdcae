/* A queens board: the variables of its "rows", or of its "columns". */
#include "lesson/boards/board_fields.h"

enum { KEY_ROWS = FIRST_OWN_KEY, KEY_COLUMNS, KEY_COUNT };
static const char *const keys[KEY_COUNT] = {COMMON_BOARD_KEYS, "rows", "columns"};

/* Widens the board until it has a square for this value. */
static bool make_square(QueensBoard *board, int64_t value) {
    int64_t low = board->length > 0 ? board->lowest : value;
    int64_t high = board->length > 0 ? board->lowest + (board->length - 1) : value;
    low = value < low ? value : low;
    high = value > high ? value : high;
    if ((uint64_t)high - (uint64_t)low >= MAX_BOARD_SIDE) {
        return false;
    }
    board->lowest = low;
    board->length = (int)(high - low) + 1;
    return true;
}

static bool read_queen(const BoardContext *context, const Json *name, QueensBoard *board) {
    const Reader *reader = context->reader;
    int x = place_variable(context, name);
    if (x == NONE) {
        return false;
    }
    const Variable *variable = &context->problem->variables.items[x];
    for (int a = 0; a < variable->size; a++) {
        const Value *value = &variable->values[a];
        if (!value->is_number || !make_square(board, value->number)) {
            return fail_at(reader, name,
                           "%s can be '%s', which is not a square; number the squares of a "
                           "line like \"1..8\", with at most %d of them",
                           brief(reader, variable->name), brief(reader, value->text),
                           MAX_BOARD_SIDE);
        }
    }
    ARRAY_PUSH(reader->arena, &board->lines, x);
    return true;
}

bool read_queens(const BoardContext *context, const Json *json, Board *board) {
    const Reader *reader = context->reader;
    const Json *fields[KEY_COUNT];
    if (!read_fields(reader, json, keys, KEY_COUNT, fields)) {
        return false;
    }
    if (fields[KEY_ROWS] && fields[KEY_COLUMNS]) {
        return fail_at(reader, fields[KEY_COLUMNS]->key,
                       "the variables are either the rows or the columns; keep one list");
    }
    const Json *names = fields[KEY_COLUMNS] ? fields[KEY_COLUMNS] : fields[KEY_ROWS];
    if (!names) {
        return require_field(reader, json, names, "rows", "[\"Q1\", \"Q2\"]");
    }
    if (!expect_kind(reader, names, JSON_ARRAY, "a list of names, like [\"Q1\", \"Q2\"]")) {
        return false;
    }
    if (names->count > MAX_BOARD_SIDE) {
        return fail_at(reader, names,
                       "there are more than %d queens; use fewer, or remove the board",
                       MAX_BOARD_SIDE);
    }
    board->queens = (QueensBoard){.in_columns = fields[KEY_COLUMNS] != NULL};
    for (const Json *name = names->first; name; name = name->next) {
        if (!read_queen(context, name, &board->queens)) {
            return false;
        }
    }
    return true;
}
