/* The small parts that boards share, so that a mark means the same on each. Owns no memory. */
#pragma once

#include "view/boards/easel.h"

/* Equal squares in rows and columns. */
typedef struct {
    Rect bounds;
    double pitch;
    int columns;
} Squares;

/* The largest that fit, in the middle of the room, with their edges on whole pixels. */
Squares squares_fit(const Ui *ui, Rect room, int rows, int columns);
Rect square_at(Squares squares, int row, int column);
Rect cell_rect(Squares squares, int cell); /* Cells are numbered row by row. */

/* The ink of a variable's one value: black if given, blue if deduced, and reversed out of a blue
 * disc if chosen. This draws the disc. */
Colour draw_standing(const Ui *ui, Rect square, Standing standing);

/* A digit or letter that fills a square, in that ink; in bold, unless it was deduced. */
void draw_symbol(const Ui *ui, Rect square, const char *text, Standing standing);

/* The sign of a value that a backtrack has just given back. */
void draw_plus_seal(const Ui *ui, Point centre, double radius);

/* The sign of an empty domain: ∅, on a red disc. */
void draw_empty_sign(const Ui *ui, Rect square);

typedef struct {
    const char *text;
    double size; /* Of its type. */
    Colour fill; /* For while the value stays. */
} ChipFace;

/* A value on a patch: ringed for its role, struck if it was ruled out, and sealed with a plus if it
 * has just been given back. */
void draw_value_chip(const Easel *easel, Rect chip, int x, int a, ChipFace face);

/* How many values are left, for a domain too large to list. It needs a place four times as wide as
 * it is high. */
void draw_value_count(const Easel *easel, Rect place, int x);

/* A variable's name on a patch that tells its standing. */
void draw_name_plate(const Easel *easel, Rect plate, int x, const char *text);

/* Says what given, deduced and chosen values look like, if the room is large enough. */
typedef void (*DrawSample)(const Ui *ui, Rect square, Standing standing);
void draw_standings_key(const Ui *ui, Rect room, DrawSample draw_sample);
