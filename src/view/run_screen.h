/* What the screens of the modes that step through one run have in common. Owns no memory. */
#pragma once

#include "view/mode_view.h"

/* Whether the inspector or the consistency ladder has the whole side of the screen. */
static inline bool is_inspecting(const View *view) {
    return view->selection.command != COMMAND_NONE || view->show_ladder;
}

/* The width of the side, when it holds panels and no search tree. */
static inline double panels_width(const Screen *screen) {
    return clamp(0.33 * screen->whole.width, 400, 520);
}

/* Draws the graph with the inspector or the ladder. Returns false if neither is on show. */
bool draw_inspection(const Ui *ui, const Screen *screen);
