/* Turns a sudoku's digits into a problem and its board. Both belong to the arena given. */
#pragma once

#include "csp/problem.h"
#include "lesson/board.h"

/* A board with no cells yet. Its boxes are as square as can be, and no taller than wide. */
SudokuBoard sudoku_shape(int side);

/* Fills an empty problem, which is then ready to link, and sets the board's cells. `digits` holds
 * side × side of them, row by row, with 0 for a blank; the side is at most MAX_SUDOKU_SIDE.
 * Variables are A1, A2 and so on, the letter being the row. Each pair of cells that must differ has
 * one constraint: those in rows come first, then columns, then the rest of each box. */
void sudoku_build(SudokuBoard *board, const int *digits, Problem *problem, Arena *arena);
