/* The arrows: two for each edge, and one from each variable of a wide constraint. */
#include "view/graph/parts.h"

#include "playback/phrases.h"
#include "view/drive.h"
#include "view/graph/relation.h"
#include "view/practice/practice.h"

#include <math.h>

const char *look_name(Look look) {
    static const char *const names[] = {"not known",     "waiting",     "consistent",
                                        "at work",       "conflict",    "asked about",
                                        "earlier cause", "has support", "chosen"};
    return names[look];
}

static Style look_style(const Ui *ui, Look look) {
    const Theme *theme = ui->theme;
    const Style styles[] = {[LOOK_UNKNOWN] = {0, theme->plain.line, 1.6, false},
                            [LOOK_WAITING] = {0, theme->waiting.line, 2.5, true},
                            [LOOK_CONSISTENT] = {0, theme->good.line, 2.5, false},
                            [LOOK_ACTIVE] = {0, theme->active.line, 5.5, false},
                            [LOOK_CONFLICT] = {0, theme->bad.line, 5.5, false},
                            [LOOK_ASKED] = {0, theme->active.line, 5.5, false},
                            [LOOK_CAUSE] = {0, theme->cause.line, 4, true},
                            [LOOK_SUPPORT] = {0, theme->good.line, 3, false},
                            [LOOK_CHOSEN] = {0, theme->ink, 5.5, false}};
    return styles[look];
}

void draw_look(const Ui *ui, Curve curve, Look look) {
    const double heads[] = {11, 15, 15, 20, 20, 20, 18, 16, 20};
    draw_arrow(ui, curve, look_style(ui, look), heads[look], look != LOOK_UNKNOWN);
    if (look == LOOK_CONFLICT) {
        /* Near the tail, clear of the label. */
        double length = fmax(point_distance(curve.start, curve.end), 1);
        draw_seal(ui, curve_at(curve, fmin(0.2, 18 / length)), clamp(0.2 * length, 9, 13),
                  ICON_CROSS, ui->theme->bad);
    }
}

void draw_implied_band(const Ui *ui, Curve curve, double width) {
    Tone tone = ui->theme->cause;
    scene_curve(ui->scene, curve,
                (Style){.stroke = colour_mix(tone.soft, tone.line, 0.12), .width = width});
}

static Look look_of(const Ui *ui, const Graph *graph, const Marks *marks, int arc) {
    static const Look lit[] = {LOOK_UNKNOWN, LOOK_ASKED, LOOK_CAUSE, LOOK_SUPPORT};
    static const Look known[] = {[ARC_UNKNOWN] = LOOK_UNKNOWN,
                                 [ARC_WAITING] = LOOK_WAITING,
                                 [ARC_CONSISTENT] = LOOK_CONSISTENT};
    if (reply_on(ui->view, arc) == REPLY_CHOSEN) {
        return LOOK_CHOSEN;
    }
    /* Which other arcs are in doubt would tell which are to be queued. */
    if (graph->lighting && is_practice(ui) && graph->lighting->arcs[arc] == LIGHT_OFF) {
        return wait_list_has(&ui->state->arcs, arc) ? LOOK_WAITING : LOOK_UNKNOWN;
    }
    if (graph->lighting) {
        return lit[graph->lighting->arcs[arc]];
    }
    if (marks->arcs[arc] != MARK_NONE) {
        return marks->arcs[arc] == MARK_CONFLICT ? LOOK_CONFLICT : LOOK_ACTIVE;
    }
    return known[state_arc_status(ui->state, arc)];
}

/* The head answers the mouse, and so does the shaft where a click can pick or choose the arc. */
static void add_arc_regions(const Ui *ui, Curve curve, int arc, Look look) {
    enum { HEAD = 26, SHAFT = 14, MOST_PIECES = 40, MOST_ARCS = 200 };
    bool pickable = is_pickable(ui->view, arc);
    const char *tooltip =
        pickable ? pick_tooltip(ui, arc)
                 : arena_printf(ui->arena, "%s: %s", phrase_arc(ui->arena, ui->problem, arc),
                                look_name(look));
    int pieces = (pickable || is_practice(ui)) && ui->problem->arcs.count <= MOST_ARCS
                     ? min_int((int)(point_distance(curve.start, curve.end) / SHAFT), MOST_PIECES)
                     : 0;
    for (int i = 1; i < pieces; i++) {
        scene_region(ui->scene,
                     rect_around(curve_at(curve, (double)i / pieces), (Size){SHAFT, SHAFT}),
                     action(COMMAND_ARC, arc), tooltip);
    }
    Point head =
        point_subtract(curve.end, point_scale(point_direction(curve.control, curve.end), 10));
    scene_region(ui->scene, rect_around(head, (Size){HEAD, HEAD}), action(COMMAND_ARC, arc),
                 tooltip);
}

static void draw_arc(const Ui *ui, const Graph *graph, int arc, Look look) {
    Curve curve = diagram_arrow(graph->diagram, arc);
    double scale = ui->scene->transform.scale;
    if (scale < 0.12) {
        /* Heads and dashes would be specks, and there may be a great many of them. */
        Style style = look_style(ui, look);
        bool lit = look >= LOOK_ACTIVE;
        scene_curve(ui->scene, curve,
                    (Style){.stroke = colour_fade(style.stroke, lit ? 1 : 0.35),
                            .width = (lit ? 3 : 1) / scale});
        return;
    }
    if (graph->interactive &&
        (is_pointed_out(ui->view, arc) || reply_on(ui->view, arc) == REPLY_POINTED_AT)) {
        scene_curve(ui->scene, curve,
                    (Style){.stroke = colour_fade(ui->theme->waiting.line, 0.25), .width = 14});
    }
    bool begins = look == LOOK_ACTIVE && step_holds(&ui->step, ui->step.heading_at);
    draw_look(ui, begins ? curve_part(curve, 0, 0.4 + 0.6 * ui->progress) : curve, look);
    if (graph->interactive && (!graph->lighting || is_practice(ui)) &&
        scene_shows(ui->scene, rect_around(curve.end, (Size){26, 26}))) {
        add_arc_regions(ui, curve, arc, look);
    }
}

/* What lies under the arrows of an edge that the lesson did not have. */
static void draw_groundwork(const Ui *ui, const Graph *graph, const Marks *marks, int edge) {
    const Curve *arrows = graph->diagram->routes[edge].arrows;
    Curve middle = {point_between(arrows[0].start, arrows[1].end, 0.5),
                    point_between(arrows[0].control, arrows[1].control, 0.5),
                    point_between(arrows[0].end, arrows[1].start, 0.5)};
    EdgeKind kind = edge_kind(ui->state, edge);
    if (kind == EDGE_IMPLIED) {
        draw_implied_band(ui, middle, 40);
    } else if (kind == EDGE_ABSENT && marks->triangle.is_lit && marks->triangle.path.edge == edge &&
               !graph->lighting) {
        scene_curve(ui->scene, middle, (Style){0, ui->theme->active.line, 2, true});
    }
}

void draw_arcs(const Ui *ui, const Graph *graph, const Marks *marks) {
    for (int edge = 0; edge < ui->problem->edges.count && ui->problem->pair_count > 0; edge++) {
        draw_groundwork(ui, graph, marks, edge);
    }
    IntArray in_front = {0};
    for (int arc = 0; arc < ui->problem->arcs.count; arc++) {
        if (!arc_is_wide(ui->problem, arc) && edge_kind(ui->state, arc_edge(arc)) == EDGE_ABSENT) {
            continue;
        }
        Look look = look_of(ui, graph, marks, arc);
        if (look >= LOOK_ACTIVE) {
            ARRAY_PUSH(ui->arena, &in_front, arc);
        } else {
            draw_arc(ui, graph, arc, look);
        }
    }
    for (int i = 0; i < in_front.count; i++) {
        draw_arc(ui, graph, in_front.items[i], look_of(ui, graph, marks, in_front.items[i]));
    }
}
