/* The parts of the screen that belong to a student's answer, while it is replayed.
 * What they make belongs to the frame's arena. */
#pragma once

#include "view/graph/graph.h"

/* The file's steps by line, with the ones at hand marked. */
void draw_answer(const Ui *ui, Rect rect);

/* What shows the mistake, at the last step of a wrong answer. Otherwise NULL. */
const Lighting *blunder_lighting(const Ui *ui);
