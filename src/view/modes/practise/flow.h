/* Sets tags out in lines, each group of them after its heading. Results belong to the frame's
 * arena. */
#pragma once

#include "view/ui.h"

/* A stretch of a line. */
typedef struct {
    int line;
    double x, width;
} Span;

typedef struct {
    const char *group, *text;
    Span heading, tag; /* Set by flow_out. Only a group's first has a heading of any width. */
} FlowItem;

typedef ARRAY(FlowItem) Flow;

typedef struct {
    double width;
    double padding; /* Added to the width of each tag. */
    double scale;   /* Of the type, and so of the tags. */
    bool runs_on;   /* Whether a group may follow another on its line. */
} FlowRule;

/* Returns how many lines it takes. */
int flow_out(const Ui *ui, Flow *flow, FlowRule rule);

/* Where a span is, if `first` is the room for line 0. */
Rect span_place(Span span, Rect first);

void draw_flow_heading(const Ui *ui, const FlowItem *item, Rect first, double scale);
