/* A table board: rows of variables, blanks and text, with rules between them. */
#include "lesson/boards/board_fields.h"

#include <string.h>

enum { MAX_TABLE_SIDE = 30 };

/* As in a sudoku, "cells" is an array of names for each row. */
enum { KEY_CELLS = FIRST_OWN_KEY, KEY_COUNT };
static const char *const keys[KEY_COUNT] = {COMMON_BOARD_KEYS, "cells"};

#define TEXT_EXAMPLE "{\"text\": \"+\"}"
#define ROW_EXAMPLE "[\"A\", " TEXT_EXAMPLE ", \"B\"]"

static bool read_text(const Reader *reader, const Json *json, TableCell *cell) {
    static const char *const text_keys[] = {"text"};
    const Json *text = NULL;
    return read_fields(reader, json, text_keys, COUNT_OF(text_keys), &text) &&
           require_field(reader, json, text, "text", "\"+\"") &&
           read_line(reader, text, &cell->text);
}

/* Text must say that it is text, or a misspelt name would pass for it. */
static bool read_cell(const BoardContext *context, const Json *json, TableCell *cell) {
    const Reader *reader = context->reader;
    if (json->kind == JSON_OBJECT) {
        return read_text(reader, json, cell);
    }
    if (json->kind == JSON_NULL) {
        return true;
    }
    if (!expect_text(reader, json, "a name, \"\" or " TEXT_EXAMPLE)) {
        return false;
    }
    const char *name = tidy_text(reader, json);
    if (!*name) {
        return true;
    }
    cell->x = find_variable(context->lookup, name);
    if (cell->x == NONE) {
        return fail_at(reader, json,
                       "unknown variable '%s'; correct it, or write {\"text\": \"%s\"}",
                       brief(reader, name), brief(reader, name));
    }
    context->places[cell->x] = json;
    return true;
}

static bool read_row(const BoardContext *context, const Json *json, TableBoard *table) {
    const Reader *reader = context->reader;
    if (!expect_kind(reader, json, JSON_ARRAY, "a row, like " ROW_EXAMPLE ", or the rule \"-\"")) {
        return false;
    }
    if (json->count > MAX_TABLE_SIDE || table->rows == MAX_TABLE_SIDE) {
        return fail_at(reader, json,
                       "a table has at most %d rows and %d columns; use fewer, or remove the "
                       "board",
                       MAX_TABLE_SIDE, MAX_TABLE_SIDE);
    }
    int column = 0;
    for (const Json *item = json->first; item; item = item->next, column++) {
        TableCell cell = {.row = table->rows, .column = column, .x = NONE};
        if (!read_cell(context, item, &cell)) {
            return false;
        }
        if (cell.x != NONE || cell.text) {
            ARRAY_PUSH(reader->arena, &table->cells, cell);
        }
    }
    table->columns = max_int(table->columns, json->count);
    table->rows++;
    return true;
}

static bool is_rule(const Reader *reader, const Json *json) {
    const char *text = json->kind == JSON_STRING ? tidy_text(reader, json) : "";
    return *text && text[strspn(text, "-")] == '\0';
}

bool read_table_board(const BoardContext *context, const Json *json, Board *board) {
    const Reader *reader = context->reader;
    const Json *fields[KEY_COUNT];
    if (!read_fields(reader, json, keys, KEY_COUNT, fields) ||
        !require_field(reader, json, fields[KEY_CELLS], "cells", "[" ROW_EXAMPLE "]") ||
        !expect_kind(reader, fields[KEY_CELLS], JSON_ARRAY, "a list with one item for each row")) {
        return false;
    }
    bool *rules = ARENA_NEW(reader->arena, bool, MAX_TABLE_SIDE + 1);
    board->table = (TableBoard){.rules = rules};
    for (const Json *row = fields[KEY_CELLS]->first; row; row = row->next) {
        if (is_rule(reader, row)) {
            rules[board->table.rows] = true;
        } else if (!read_row(context, row, &board->table)) {
            return false;
        }
    }
    return true;
}
