/* Draws the constraint graph, in the graph's own units. Arrays belong to the frame's arena. */
#pragma once

#include "view/ui.h"

/* Highlights mark the values, arcs and constraints that answer a question. All else is plain. */
typedef enum { LIGHT_OFF, LIGHT_SUBJECT, LIGHT_CAUSE, LIGHT_SUPPORT } Light;

typedef struct {
    Light *values;
    Light *arcs;
    Light *constraints;
    /* By variable, or NULL: LIGHT_SUBJECT where the subject looks for a value, and LIGHT_CAUSE
     * where a remark in practice points. */
    Light *consulted;
} Lighting;

/* Nothing is highlighted at first. */
Lighting highlights_create(const Ui *ui);

void highlight_value(const Ui *ui, Lighting *lighting, int x, int a, Light emphasis);

/* Highlights the arc and its constraints. */
void highlight_arc(const Ui *ui, Lighting *lighting, int arc, Light emphasis);

/* The constraints of an arc's edge, or its one wide constraint. The list is the problem's. */
IntArray arc_constraints(const Problem *problem, int arc);

/* Draws the graph at the Ui's step, through the view's camera. If `lighting` is NULL, it shows what
 * the step did. */
void draw_graph(const Ui *ui, const Diagram *diagram, const Lighting *lighting, bool interactive,
                Rect room);

/* Draws a small outline of the graph, for the lesson picker. */
void draw_thumbnail(const Ui *ui, const Diagram *diagram, Rect room);

/* Returns NULL for LIGHT_OFF. */
const Tone *emphasis_tone(const Ui *ui, Light emphasis);

/* Explains the arrows if there is room for them all, and then as many other marks as fit. */
void draw_legend(const Ui *ui, Rect room, bool has_highlights);
