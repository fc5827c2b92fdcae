/* The inspector explains a clicked value or constraint. It replaces the side panels, and
 * highlights the graph. What it finds belongs to the frame's arena. */
#pragma once

#include "replay/explain_removal.h"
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
    IntArray arcs; /* The arcs on which x = a needs a support. */
    int constraint;
    Explanation explanation;
    Highlights highlights;
} Inspection;

Inspection inspect(const Ui *ui);

void draw_inspector(const Ui *ui, const Inspection *inspection, Rect rect);

/* Each fills `room` below the inspector's title, and has `foot` for its pager. */
void draw_cause_chain(const Ui *ui, const Explanation *explanation, Rect room, Rect foot);
void draw_allowed_pairs(const Ui *ui, int constraint, Rect room, Rect foot);

/* Draws the buttons that turn pages, if there are several, and returns the page to show. */
int draw_pager(const Ui *ui, Rect foot, int pages, int natural_page);

/* Draws the pager of a list whose pages hold `capacity` items, and returns the items to show. */
Page draw_list_pager(const Ui *ui, Rect foot, int total, int capacity);
