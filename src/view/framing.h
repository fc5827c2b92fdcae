/* One part of the screen as a picture of its own, for slides and pages. It has no controls.
 * Owns no memory. */
#pragma once

#include "view/screen.h"
#include "view/ui.h"

/* A picture of any size holds at least so many units. */
enum {
    FRAMED_GRAPH_WIDTH = 480,
    FRAMED_GRAPH_HEIGHT = 480,
    FRAMED_PANELS_WIDTH = 420,
    FRAMED_PANELS_HEIGHT = 680
};

/* Whether FRAME_PANELS would show anything. */
bool has_panels_to_frame(const View *view);

Screen framed_screen(const View *view);
void draw_framed(const Ui *ui, const Screen *screen);
