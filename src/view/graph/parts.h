/* The parts that draw_graph is made of, for this folder alone. Owns no memory. */
#pragma once

#include "view/graph/graph.h"
#include "view/graph/marks.h"
#include "view/mode_view.h"

enum { CARD_RADIUS = 14 };

/* What stands for a route that plays no part in the step. */
typedef enum { SHOWN_NOT, SHOWN_AS_THREAD, SHOWN_AS_ARROWS } Shown;

typedef struct {
    Shown *routes;
    double thread_opacity;
    bool has_threads;
    double arrow_scale; /* Among threads, arrows stay fine however close the camera is. */
    bool has_gauges;    /* In place of the values on each card. */
} Detail;

/* For the scene's present transform and clip. */
Detail choose_detail(const Ui *ui, const Diagram *diagram);

/* All that drawing one graph needs. */
typedef struct {
    const Diagram *diagram;
    const Lighting *lighting; /* NULL shows what the step did. */
    bool interactive;
    Marks marks;
    Detail detail;
} Graph;

/* How an arrow is drawn. Each differs in shape as well as colour. */
typedef enum {
    LOOK_UNKNOWN,
    LOOK_WAITING,
    LOOK_CONSISTENT,
    LOOK_ACTIVE,
    LOOK_CONFLICT,
    LOOK_ASKED,
    LOOK_CAUSE,
    LOOK_SUPPORT,
    LOOK_CHOSEN
} Look;

/* There the queue and the latest removals show through the lighting. */
static inline bool marks_through_lighting(const Ui *ui) {
    return ui->view->mode->marks_through_lighting;
}

const char *look_name(Look look);
void draw_look(const Ui *ui, Curve curve, Look look);

/* The band that lies under an implied edge. */
void draw_implied_band(const Ui *ui, Curve curve, double width);

/* Returns the arcs that stand out but are left for draw_bold_arcs, to go over a haze of threads. */
IntArray draw_arcs(const Ui *ui, const Graph *graph);
void draw_bold_arcs(const Ui *ui, const Graph *graph, const IntArray *arcs);

void draw_edge_labels(const Ui *ui, const Graph *graph);
void draw_hub(const Ui *ui, const Graph *graph, int hub);
void draw_variable(const Ui *ui, const Graph *graph, int x);
void draw_chips(const Ui *ui, const Graph *graph, int x);
void draw_ranges(const Ui *ui, const Graph *graph, int x);

void draw_gauge(const Ui *ui, int x, Rect box, Style frame);
void draw_beacons(const Ui *ui, const Graph *graph);
bool is_at_work(const Ui *ui, const Graph *graph, int x);

/* A chip with no ring, as the legend also shows it. */
void draw_chip(const Ui *ui, Rect chip, const char *text, double size, Fate fate);

/* Draws the rounded patch behind a label. `tone` may be NULL. */
void draw_pill(const Ui *ui, Rect rect, const Tone *tone);

/* Draws an icon on a small solid disc. */
void draw_seal(const Ui *ui, Point centre, double radius, Icon icon, Tone tone);

/* Makes a rectangle ask about a constraint, if the graph answers the mouse. */
void add_constraint_region(const Ui *ui, const Graph *graph, Rect rect, int constraint);

/* The tone of a constraint whose arcs have this mark at most; NULL for none. */
const Tone *mark_tone(const Ui *ui, Mark mark);
