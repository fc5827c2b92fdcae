/* The marks that all boards share, so that each means the same everywhere. Owns no memory. */
#pragma once

#include "view/boards/board_state.h"

/* Equal squares in rows and columns. */
typedef struct {
    Rect bounds;
    double pitch;
    int columns;
} Squares;

/* Fits the largest squares in the middle of the room, with their edges on whole pixels. */
Squares squares_fit(const Ui *ui, Rect room, int rows, int columns);
Rect square_at(Squares squares, int row, int column);
Rect cell_rect(Squares squares, int cell); /* Cells are numbered row by row. */

/* Returns the ink for a variable's one value: black if given, blue if deduced, and pale if chosen.
 * For a chosen value it also draws the blue disc behind it. */
Colour status_ink(const Ui *ui, Rect square, VarStatus status);

/* Draws a digit or letter that fills a square in that ink. It is bold unless it was deduced. */
void draw_symbol(const Ui *ui, Rect square, const char *text, VarStatus status);

/* The sign of a value that a backtrack has just given back. */
void draw_plus_sign(const Ui *ui, Point centre, double radius);

/* The sign of an empty domain: ∅, on a red disc. */
void draw_empty_sign(const Ui *ui, Rect square);

typedef struct {
    const char *text;
    double size; /* The size of the text. */
    Colour fill; /* The fill while the value is present. */
} ChipFace;

/* Draws a value on a patch. It is ringed for its role, struck if it was ruled out, and marked with
 * a plus if it has just been given back. */
void draw_value_chip(const BoardState *state, Rect chip, int x, int a, ChipFace face);

/* Draws the number of values left, for a domain too large to list. The place must be four times as
 * wide as it is high. */
void draw_value_count(const BoardState *state, Rect place, int x);

/* Draws a variable's name on a patch whose style shows its status. */
void draw_name_plate(const BoardState *state, Rect plate, int x, const char *text);

/* Says what given, deduced and chosen values look like, if the room is large enough. */
typedef void (*DrawSample)(const Ui *ui, Rect square, VarStatus status);
void draw_status_key(const Ui *ui, Rect room, DrawSample draw_sample);
