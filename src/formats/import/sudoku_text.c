/* Sudokus as text: 81 characters to a line, or a line to each row, with any number in a file. */
#include "formats/import/importers.h"

#include "base/number.h"
#include "base/text.h"
#include "base/utf8.h"
#include "formats/import/sudoku_line.h"
#include "lesson/boards/build_sudoku.h"
#include "lesson/lesson_limits.h"

#include <string.h>

enum { MIN_SIDE = 4, USUAL_SIDE = 9, MAX_LINES_OF_PREAMBLE = 1000 };

typedef struct {
    int offset;
    int side;
    int cell_count; /* So far. */
    int digits[MAX_SUDOKU_SIDE * MAX_SUDOKU_SIDE];
} SudokuGrid;

typedef struct {
    const Source *source;
    bool dashes_are_blanks;
    bool has_empty_fields; /* Without any, a second reading would be the same. */
    bool may_start_empty;  /* Whether empty fields can be a grid's first row, rather than a gap. */
    int wanted;            /* The puzzle to open, from 1. */
    int count;             /* How many grids are complete. */
    SudokuGrid current;
    SudokuGrid chosen;
} Collection;

/* It is enough that some line is nearly all cells, unless a lesson's JSON has begun by then. */
bool looks_like_sudoku(const char *text) {
    if (strncmp(text_skip_spaces(text), "/*", 2) == 0) {
        return false;
    }
    for (int count = 0; *text && count < MAX_LINES_OF_PREAMBLE; count++) {
        SudokuLine line = sudoku_take_line(&text);
        if ((line.stray_count > 0 || line.kind == LINE_OVERLONG) &&
            memchr(line.start, '{', (size_t)(text - line.start))) {
            return false;
        }
        if (line.kind == LINE_CELLS && line.width >= MIN_SIDE &&
            line.stray_count <= line.width / 8) {
            return true;
        }
    }
    return false;
}

/* If blanks are written as dashes, a line of dashes is an empty row and not a rule. */
static bool uses_dashes(const char *text) {
    while (*text) {
        SudokuLine line = sudoku_take_line(&text);
        if (line.kind == LINE_CELLS) {
            return line.dash_count > 0;
        }
    }
    return false;
}

static int offset_of(const Collection *collection, const char *place) {
    return (int)(place - collection->source->text);
}

static bool check_complete(const Collection *collection) {
    const SudokuGrid *grid = &collection->current;
    return grid->cell_count == 0 ||
           source_fail(collection->source, grid->offset,
                       "this grid stops after %d of its %d rows; add the rest, with . for a blank",
                       grid->cell_count / grid->side, grid->side);
}

static bool check_row(const Collection *collection, const SudokuLine *line) {
    const SudokuGrid *grid = &collection->current;
    int offset = offset_of(collection, line->start);
    if (line->stray) {
        const char *end = line->stray;
        utf8_next(&end);
        return source_fail(collection->source, offset_of(collection, line->stray),
                           "'%.*s' cannot be in a sudoku; write a digit, or . for a blank",
                           (int)(end - line->stray), line->stray);
    }
    if (grid->cell_count > 0) {
        return line->width == grid->side ||
               source_fail(collection->source, offset,
                           "this row has %d cells, and those above have %d; add or remove some",
                           line->width, grid->side);
    }
    return line->width == WHOLE_PUZZLE || sudoku_is_side(line->width) ||
           source_fail(collection->source, offset,
                       "this line has %d cells; write 9 for a row of a sudoku or 81 for all of it, "
                       "with . for a blank",
                       line->width);
}

static bool add_row(Collection *collection, const SudokuLine *line) {
    SudokuGrid *grid = &collection->current;
    if (!check_row(collection, line)) {
        return false;
    }
    if (grid->cell_count == 0) {
        grid->offset = offset_of(collection, line->start);
        grid->side = line->width == WHOLE_PUZZLE ? USUAL_SIDE : line->width;
    }
    for (int i = 0; i < line->width; i++) {
        if (line->digits[i] > grid->side) {
            return source_fail(collection->source, offset_of(collection, line->places[i]),
                               "%d cannot be in a grid that is %d cells wide; write 1 to %d, or . "
                               "for a blank",
                               line->digits[i], grid->side, grid->side);
        }
        grid->digits[grid->cell_count++] = line->digits[i];
    }
    if (grid->cell_count == grid->side * grid->side) {
        if (++collection->count == collection->wanted) {
            collection->chosen = *grid;
        }
        grid->cell_count = 0;
    }
    return true;
}

static bool read_line(Collection *collection, const SudokuLine *line) {
    switch (line->kind) {
    case LINE_CELLS:
        return add_row(collection, line);
    case LINE_EMPTY_FIELDS:
        collection->has_empty_fields = true;
        return (collection->current.cell_count == 0 && !collection->may_start_empty) ||
               add_row(collection, line);
    case LINE_GAP:
        return true;
    case LINE_OVERLONG:
        return source_fail(collection->source, offset_of(collection, line->start),
                           "this line is longer than %d bytes; give each puzzle a line of its own",
                           MAX_LINE_BYTES);
    case LINE_TITLE:
        return check_complete(collection);
    default: {
        const SudokuGrid *grid = &collection->current;
        int side = grid->cell_count > 0 ? grid->side : USUAL_SIDE;
        bool has_crossings = line->start[strcspn(line->start, "+\n")] == '+';
        bool is_row = collection->dashes_are_blanks && line->dash_count == side && !has_crossings;
        return !is_row || add_row(collection, line);
    }
    }
}

static void write_board(LessonWriter *writer, const SudokuGrid *grid) {
    int box_columns = sudoku_shape(grid->side).box_columns;
    int width = grid->side > USUAL_SIDE ? 3 : 1;
    Builder *json = writer_member(writer, SECTION_HEAD, grid->offset, "board");
    builder_add(json, "{\n    \"kind\": \"sudoku\",\n    \"puzzle\": [");
    for (int row = 0; row < grid->side; row++) {
        builder_add(json, row > 0 ? ",\n      \"" : "\n      \"");
        for (int column = 0; column < grid->side; column++) {
            int digit = grid->digits[row * grid->side + column];
            builder_printf(json, "%s%*s", column > 0 && column % box_columns == 0 ? " " : "", width,
                           digit > 0 ? arena_printf(writer->arena, "%d", digit) : ".");
        }
        builder_add(json, "\"");
    }
    builder_add(json, "\n    ]\n  }");
}

static bool read_grids(Collection *collection) {
    for (const char *text = collection->source->text; *text;) {
        SudokuLine line = sudoku_take_line(&text);
        if (!read_line(collection, &line)) {
            return false;
        }
    }
    return check_complete(collection);
}

bool import_sudoku(LessonWriter *writer, int puzzle) {
    Collection collection = {.source = writer->source,
                             .dashes_are_blanks = uses_dashes(writer->source->text),
                             .wanted = puzzle == 0 ? 1 : puzzle};
    Collection second_reading = collection;
    second_reading.may_start_empty = true;
    writer->format = "sudoku";
    if (!read_grids(&collection)) {
        Diagnostic fault = *writer->source->error;
        if (!collection.has_empty_fields || !read_grids(&second_reading)) {
            *writer->source->error = fault;
            return false;
        }
        collection = second_reading;
    }
    int count = collection.count;
    if (collection.chosen.side == 0) {
        return source_fail(writer->source, NONE,
                           "there is no puzzle %d, as the file has %d; give --puzzle a number from "
                           "1 to that",
                           collection.wanted, count);
    }
    if (count > 1) {
        writer_title(writer, NONE,
                     arena_printf(writer->arena, "%s, puzzle %d of %d", writer_file_name(writer),
                                  collection.wanted, count));
    }
    if (count > 1 && puzzle == 0) {
        writer_remark(writer, arena_printf(writer->arena,
                                           "This is the first of the file's %d puzzles; choose "
                                           "another with --puzzle N.",
                                           count));
    }
    write_board(writer, &collection.chosen);
    return true;
}
