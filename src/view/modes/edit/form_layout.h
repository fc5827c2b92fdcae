/* How the editor's screen is divided up, and how many rows each list has room for.
 * Rectangles are in the screen's units. Owns no memory. */
#pragma once

#include "view/modes/edit/form.h"

enum { ROW_HEIGHT = 36, HEADING_HEIGHT = 40, BAR_WIDTH = 14, CELL_HEIGHT = 34 };

/* A pane is an area that scrolls. */
typedef struct {
    Rect heading, rows;
    double pitch;     /* From one row to the next. */
    int shown, total; /* `shown` is how many there is room for. */
} Pane;

typedef struct {
    Rect tabs;
    Pane panes[SCROLL_COUNT]; /* The panes of other tabs show no rows. */
} FormLayout;

/* The screen's `narration` is for the faults and hints, and its `side` for the form. */
Screen editor_screen(const View *view);

/* Whether the graph is left out, since painting it after each key would make typing lag. */
bool is_too_large_to_preview(const View *view);

FormLayout form_layout(const View *view);
