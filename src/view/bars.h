/* The strips round the graph and the panels. Owns no memory. */
#pragma once

#include "view/graph/graph.h"

void draw_top_bar(const Ui *ui, Rect rect);            /* Draws nothing if the bar has no width. */
Rect draw_top_bar_background(const Ui *ui, Rect rect); /* Returns the row for its controls. */

/* The buttons that step and play, the timeline, and the choice of grain. */
void draw_transport(const Ui *ui, Rect rect);

/* The parts of draw_transport, for a mode with a timeline of its own. The card returns the row
 * that is left for the others; segments are cut from its right. */
Rect draw_transport_card(const Ui *ui, Rect rect);
void draw_transport_segments(const Ui *ui, Rect *row, Segments segments);

typedef struct {
    int now, total;
    const char *unit; /* Follows the numbers. */
    bool at_start, at_end;
    const char *tooltip;
} Timeline;

/* Fills a row with the buttons, the track and the count. Returns the track, to be marked. */
Rect draw_timeline(const Ui *ui, Rect row, Timeline timeline);

/* A button in the narration, for what to do next. */
typedef struct {
    const char *label; /* NULL if there is none. */
    Command command;
} Prompt;

/* What just happened and why, or the lesson's own words about it. */
void draw_narration(const Ui *ui, Rect rect, Prompt prompt);

/* The graph or the board in its card, with the legend above it and the counts beneath. */
void draw_stage(const Ui *ui, Rect card, Rect room, const Lighting *lighting);

/* The parts of draw_stage, for a mode with bars of its own. The buttons are cut from the right. */
typedef struct {
    Rect header, between, footer;
} StageBars;

StageBars draw_bare_stage(const Ui *ui, Rect card, Rect room, const Lighting *lighting);
void draw_camera_buttons(const Ui *ui, Rect *row);
void draw_zoom_buttons(const Ui *ui, Rect *row, double size);

/* How to draw the button of a mode or of the search, which is on or off. */
ButtonLook mode_look(const View *view, Command command);

/* The algorithms that pass the test, as a row of buttons. The mode may have a test of its own. */
Segments algorithm_segments(const Ui *ui, MethodTest *offered);

/* Whether what is on show is a search, or a comparison of searches. */
bool shows_search(const View *view);

double menu_button_width(const Ui *ui, const char *label);
void draw_menu_button(const Ui *ui, Rect rect, const char *label, Menu menu, ButtonLook look);

/* The view's open menu, if it has one, under its button and in front of all else. */
void draw_menu(const Ui *ui, Rect whole);
