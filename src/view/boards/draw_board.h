/* Draws a problem on its board: a sudoku, a chessboard, a crossword, a map or a table. `room` is
 * the area to fill, in the scene's present units. Owns no memory. */
#pragma once

#include "view/graph/graph.h"

/* Draws the board at the Ui's step. `highlights` is NULL to show what the step did. */
void draw_board(const Ui *ui, const Board *board, const Highlights *highlights, bool interactive,
                Rect room);

/* Draws the board as it is before any step. It uses neither the Ui's problem nor its state. */
void draw_board_thumbnail(const Ui *ui, const Board *board, const Problem *problem, Rect room);
