#include "lesson/boards/build_sudoku.h"

#include "csp/formula/formula.h"
#include "lesson/lesson_limits.h"

#include <assert.h>

typedef enum { UNIT_ROW, UNIT_COLUMN, UNIT_BOX, UNIT_KIND_COUNT } UnitKind;

SudokuBoard sudoku_shape(int side) {
    int box_rows = 1;
    for (int rows = 2; rows * rows <= side; rows++) {
        box_rows = side % rows == 0 ? rows : box_rows;
    }
    return (SudokuBoard){.side = side, .box_rows = box_rows, .box_columns = side / box_rows};
}

static void add_cells(SudokuBoard *board, const int *digits, Problem *problem, Arena *arena) {
    int side = board->side;
    Value *values = ARENA_NEW(arena, Value, side);
    for (int a = 0; a < side; a++) {
        values[a] =
            (Value){.text = arena_printf(arena, "%d", a + 1), .is_number = true, .number = a + 1};
    }
    int *cells = ARENA_NEW(arena, int, (side * side));
    for (int x = 0; x < side * side; x++) {
        Variable cell = {.name = arena_printf(arena, "%c%d", 'A' + x / side, x % side + 1),
                         .values = digits[x] > 0 ? &values[digits[x] - 1] : values,
                         .size = digits[x] > 0 ? 1 : side};
        ARRAY_PUSH(arena, &problem->variables, cell);
        cells[x] = x;
    }
    board->cells = cells;
}

/* The i-th cell of a row, column or box. */
static int unit_cell(const SudokuBoard *board, UnitKind kind, int unit, int i) {
    if (kind != UNIT_BOX) {
        return kind == UNIT_ROW ? unit * board->side + i : i * board->side + unit;
    }
    int boxes_across = board->side / board->box_columns;
    int row = unit / boxes_across * board->box_rows + i / board->box_columns;
    int column = unit % boxes_across * board->box_columns + i % board->box_columns;
    return row * board->side + column;
}

static void add_unit(const SudokuBoard *board, UnitKind kind, int unit, FormulaReader *formulas) {
    int side = board->side;
    for (int i = 0; i < side; i++) {
        for (int j = i + 1; j < side; j++) {
            int x = unit_cell(board, kind, unit, i);
            int y = unit_cell(board, kind, unit, j);
            bool in_line = x / side == y / side || x % side == y % side;
            if (kind != UNIT_BOX || !in_line) {
                formula_add_different(formulas, x, y);
            }
        }
    }
}

void sudoku_build(SudokuBoard *board, const int *digits, Problem *problem, Arena *arena) {
    assert(problem->variables.count == 0 && board->side <= MAX_SUDOKU_SIDE);
    add_cells(board, digits, problem, arena);
    Arena *scratch = arena_create();
    FormulaReader formulas = formula_reader(problem, arena, scratch);
    for (UnitKind kind = 0; kind < UNIT_KIND_COUNT; kind++) {
        for (int unit = 0; unit < board->side; unit++) {
            add_unit(board, kind, unit, &formulas);
        }
    }
    arena_destroy(scratch);
}
