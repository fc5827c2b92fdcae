/* Draws the consistency ladder in place of the side panels, and highlights it on the graph. The
 * ladder must be that of the lesson's own problem, whatever encoding is on show. The highlights
 * belong to the frame's arena. */
#pragma once

#include "view/graph/graph.h"

enum { MIN_LADDER_K = 1 };

/* The largest k on offer: the number of variables, past which no rung changes, but at least 3. */
int ladder_largest_k(const Problem *problem);

void draw_ladder(const Ui *ui, const Ladder *ladder, Rect rect);

/* Highlights the values in no solution, and over them the counter-example of the rung under the
 * pointer, or else of the lowest that fails, with the constraints that stop it. */
Highlights ladder_highlights(const Ui *ui, const Ladder *ladder);

/* The RungKind whose counter-example is highlighted, or NONE. */
int ladder_shown_rung(const Ui *ui, const Ladder *ladder);
