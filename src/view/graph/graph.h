/* Draws the constraint graph. Everything here is in the graph's own units, and owns no memory. */
#pragma once

#include "view/ui.h"

/* What is lit to answer a question, by value_id and by arc. All else is drawn quietly. */
typedef enum { LIGHT_OFF, LIGHT_SUBJECT, LIGHT_CAUSE, LIGHT_SUPPORT } Light;

typedef struct {
    Light *values;
    Light *arcs;
    Light *constraints;
    /* By variable, or NULL: LIGHT_SUBJECT where the subject looks for a value, and LIGHT_CAUSE
     * where a remark in practice points. */
    Light *consulted;
} Lighting;

/* With nothing lit. It belongs to the frame's arena. */
Lighting lighting_create(const Ui *ui);

void light_value(const Ui *ui, Lighting *lighting, int x, int a, Light light);

/* Highlights the arc and its constraints. */
void light_arc(const Ui *ui, Lighting *lighting, int arc, Light light);

/* The constraints of an arc's edge, or its one wide constraint. The list is the problem's. */
IntArray arc_constraints(const Problem *problem, int arc);

/* Draws the graph at the Ui's step, through the view's camera. If `lighting` is NULL, it shows what
 * the step did. */
void draw_graph(const Ui *ui, const Diagram *diagram, const Lighting *lighting, bool interactive,
                Rect room);

/* The graph's outline alone, to know a lesson by. */
void draw_thumbnail(const Ui *ui, const Diagram *diagram, Rect room);

/* Returns NULL for LIGHT_OFF. */
const Tone *light_tone(const Ui *ui, Light light);

/* Explains the arrows, in the scene's present units, if there is room for them all; and in
 * any room beyond that, the marks that only some runs have. */
void draw_legend(const Ui *ui, Rect room, bool lit);
