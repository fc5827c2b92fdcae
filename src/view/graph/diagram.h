/* The shape of a problem's graph: how large each variable's card is, and where everything goes.
 * A diagram owns its memory, and the caller destroys it. The problem must outlive it. */
#pragma once

#include "csp/problem.h"
#include "scene/text.h"
#include "view/layout/layout.h"

/* Measurements of a card, in the graph's units. */
enum {
    CARD_PADDING = 14,
    NAME_HEIGHT = 36,
    NAME_SIZE = 25,
    CAPTION_HEIGHT = 20,
    CAPTION_SIZE = 16,
    CHIP_HEIGHT = 44,
    CHIP_GAP = 6,
    CHIP_ROW_GAP = 12, /* Leaves room for the badge under a chip. */
    VALUE_SIZE = 22,
    PILL_HEIGHT = 32,
    PILL_GAP = 13,
    FORMULA_SIZE = 19,
    NOTE_HEIGHT = 21, /* Of the words that hang under a label, */
    NOTE_REACH = 17,  /* this far. */
    HUB_POINT = 22,
    HUB_PADDING = 7,
    HUB_LINE = 32,
    HUB_SIZE = 26,
    RANGES_HEIGHT = 92,
    MAX_CHIPS = 40 /* A larger domain is shown as ranges. */
};

typedef struct {
    int columns; /* Of chips; 0 if the domain is shown as ranges. */
    double chip_width, chip_height, value_size;
    double largest_size; /* Of type that its chips can hold, for when the graph is crowded. */
    double values_top, values_height; /* Within the card. */
} Card;

typedef struct {
    Arena *arena;
    const Problem *problem;
    bool crowded; /* With so little room, a label is a dot or a sign until its edge is lit. */
    LayoutGraph graph;
    LayoutEdge *edges; /* The graph's. */
    Size *labels;      /* By edge: the room that its label may need, in full. */
    int *stacking;     /* The nodes from back to front: the one moved last is on top. */
    Card *cards;       /* By variable. */
    Rect *boxes;       /* By node: the variables, then a hub for each wide constraint. */
    Route *routes;     /* By edge, then one for each wide arc. */
    Rect frame;        /* What a camera at rest shows. It stays put while cards are dragged. */
    Size room;         /* What the cards were placed for. */
    bool moved;        /* Whether the user has dragged one since. */
} Diagram;

/* The part of a diagram on show. */
typedef struct {
    double zoom; /* 1 shows the whole frame. */
    Point pan;   /* From the frame's centre, in the graph's units. */
} Camera;

/* The cards are placed by the first call of diagram_arrange. Patience is asked, but measuring
 * goes on to the end.  */
Diagram *diagram_create(const Problem *problem, Measurer measurer, CancelCheck cancel);
void diagram_destroy(Diagram *diagram); /* Accepts NULL. */

/* Places the cards, unless they already suit a room of about this shape or the user has moved one.
 * Returns whether it did. If patience runs out, they are placed plainly. */
bool diagram_arrange(Diagram *diagram, Size room, CancelCheck cancel);

/* Takes over the places of another, which spares the work of finding them, if its cards, edges and
 * labels are all the same. Returns whether they are. */
bool diagram_inherit(Diagram *diagram, const Diagram *other);

void diagram_pin(Diagram *diagram); /* Routes the edges to where the caller has put the cards. */
void diagram_move(Diagram *diagram, int node, Point offset);
void diagram_reframe(Diagram *diagram);

/* Whether, at so many pixels to a unit, a card is too small to show its values. */
bool diagram_needs_gauges(const Diagram *diagram, double scale);

/* From the graph's units to pixels, for a room given in the units of `outer`. */
Transform diagram_transform(const Diagram *diagram, Camera camera, Rect room, Transform outer);

/* The arrow of any arc. */
Curve diagram_arrow(const Diagram *diagram, int arc);

/* Where the chip of a value is. */
Rect diagram_chip(const Diagram *diagram, int x, int a);

/* The lines of an edge's label, one for each constraint while they are few. */
TextArray edge_label(const Problem *problem, int edge, Arena *arena);
Size edge_label_size(const TextArray *lines, Measurer measurer);
double note_width(const char *note, Measurer measurer);

/* A wide constraint's name, broken into lines so that its hub is shaped like a card. */
TextArray hub_label(const Problem *problem, int hub, Arena *arena);

/* "=" or "≠" if the edge's one constraint says just that of its variables; else NULL. */
const char *edge_sign(const Problem *problem, int edge, Arena *arena);

/* Also fills in the card. */
LayoutNode plan_card(Card *card, const Problem *problem, int x, Measurer measurer);
LayoutNode plan_hub(const Problem *problem, int hub, Measurer measurer, Arena *arena);

/* Enough for anything that the label will say during a run. */
Size plan_label(const Problem *problem, int edge, Measurer measurer, Arena *arena);
