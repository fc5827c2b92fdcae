/* The answer to a click on a value or a constraint. It takes the place of the side panels, and
 * lights the graph. What it finds belongs to the frame's arena. */
#pragma once

#include "replay/explain.h"
#include "view/graph/graph.h"

typedef enum {
    INSPECT_NOTHING,
    INSPECT_REMOVAL,
    INSPECT_SUPPORTS,
    INSPECT_CONSTRAINT
} InspectionKind;

typedef struct {
    InspectionKind kind;
    int x, a;
    IntArray arcs; /* Those on which x = a needs a support. */
    int constraint;
    Explanation explanation;
    Lighting lighting;
} Inspection;

/* Looks into the view's selection. */
Inspection inspect(const Ui *ui);

void draw_inspector(const Ui *ui, const Inspection *inspection, Rect rect);

/* The parts of draw_inspector. Each fills `room` below the title, and has `foot` for its pager. */
void draw_chain(const Ui *ui, const Explanation *explanation, Rect room, Rect foot);
void draw_allowed_pairs(const Ui *ui, int constraint, Rect room, Rect foot);

/* Draws the buttons that turn pages, if there are several, and returns the page to show. */
int draw_pager(const Ui *ui, Rect foot, int pages, int natural_page);

/* Draws the pager of a list whose pages hold `capacity` items, and returns the items to show. */
Page draw_list_pager(const Ui *ui, Rect foot, int total, int capacity);
