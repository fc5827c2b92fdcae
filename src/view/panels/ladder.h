/* The consistency ladder, as a card that takes the place of the side panels, and as light on the
 * graph. The ladder must be that of the lesson's own problem, whatever encoding of it is on show.
 * The lighting belongs to the frame's arena. */
#pragma once

#include "view/graph/graph.h"

/* The least k that the card's buttons lead to. The greatest is ladder_largest_k. */
enum { LADDER_SMALLEST_K = 1 };

/* The number of variables, past which no rung changes; but at least 3, the usual k. */
int ladder_largest_k(const Problem *problem);

void draw_ladder(const Ui *ui, const Ladder *ladder, Rect rect);

/* Lights the values in no solution, and over them the counter-example of the rung under the
 * pointer, or else of the lowest that fails, with the constraints that stop it. */
Lighting ladder_lighting(const Ui *ui, const Ladder *ladder);

/* The RungKind whose counter-example is lit, or NONE. */
int ladder_lit_rung(const Ui *ui, const Ladder *ladder);
