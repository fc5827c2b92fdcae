/* Each kind of board has a function that draws it at a step, and one that sketches a thumbnail from
 * a Ui that has a problem but no state. Owns no memory. */
#pragma once

#include "view/boards/common_marks.h"

void draw_sudoku(const BoardState *state, const Board *board, Rect room);
void sketch_sudoku(const Ui *ui, const Board *board, Rect room);

void draw_queens(const BoardState *state, const Board *board, Rect room);
void sketch_queens(const Ui *ui, const Board *board, Rect room);

void draw_crossword(const BoardState *state, const Board *board, Rect room);
void sketch_crossword(const Ui *ui, const Board *board, Rect room);

void draw_map(const BoardState *state, const Board *board, Rect room);
void sketch_map(const Ui *ui, const Board *board, Rect room);

void draw_table(const BoardState *state, const Board *board, Rect room);
void sketch_table(const Ui *ui, const Board *board, Rect room);
