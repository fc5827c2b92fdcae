#include "view/graph/diagram.h"

#include "base/number.h"

#include <math.h>
#include <string.h>

enum { QUICK_TO_PLACE = 30, SIGN_SIZE = 28, FEW_VARIABLES = 6, RING_PIXELS = 10 };

static bool has_many_edges(const Problem *problem) {
    return problem->edges.count > max_int(14, 2 * problem->variables.count);
}

static bool is_always_crowded(const Diagram *diagram) {
    return has_many_edges(diagram->problem) || diagram->graph.node_count > QUICK_TO_PLACE;
}

static void plan_edges(Diagram *diagram, Measurer measurer) {
    const Problem *problem = diagram->problem;
    for (int edge = 0; edge < problem->edges.count; edge++) {
        const Edge *ends = &problem->edges.items[edge];
        diagram->edges[edge] = (LayoutEdge){.from = ends->x, .to = ends->y};
        if (!is_always_crowded(diagram)) {
            diagram->labels[edge] = plan_label(problem, edge, measurer, diagram->arena);
        }
    }
    for (int arc = 2 * problem->edges.count; arc < problem->arcs.count; arc++) {
        Arc ends = problem->arcs.items[arc];
        int wide = ends.relation - problem->edges.count;
        diagram->edges[arc - problem->edges.count] =
            (LayoutEdge){.from = ends.x, .to = problem->variables.count + wide, .one_way = true};
    }
}

/* Any three variables may form the triangle of a path. In a ring, none is flat or has a card inside
 * it. */
static void place_in_ring(LayoutNode *nodes, int count) {
    for (int x = 0; x < count; x++) {
        if (nodes[x].has_hint) {
            return;
        }
    }
    for (int x = 0; x < count; x++) {
        double angle = 2 * M_PI * (x - (count % 2 == 0 ? 0.5 : 0)) / count;
        nodes[x].has_hint = true;
        nodes[x].hint = (Point){round(1000 * sin(angle)), round(-1000 * cos(angle))};
    }
}

Diagram *diagram_create(const Problem *problem, Measurer measurer, CancelCheck cancel) {
    Arena *arena = arena_create();
    int variables = problem->variables.count;
    int node_count = variables + problem->wide.count;
    int route_count = problem->arcs.count - problem->edges.count;
    LayoutNode *nodes = ARENA_NEW(arena, LayoutNode, node_count);
    LayoutEdge *edges = ARENA_NEW(arena, LayoutEdge, route_count);
    Diagram *diagram = ARENA_NEW(arena, Diagram, 1);
    *diagram = (Diagram){
        .arena = arena,
        .problem = problem,
        .crowded = has_many_edges(problem),
        .graph = {nodes, node_count, edges, route_count, false},
        .edges = edges,
        .labels = ARENA_NEW(arena, Size, problem->edges.count),
        .stacking = ARENA_NEW(arena, int, node_count),
        .cards = ARENA_NEW(arena, Card, variables),
        .boxes = ARENA_NEW(arena, Rect, node_count),
        .routes = ARENA_NEW(arena, Route, route_count),
    };
    for (int node = 0; node < node_count; node++) {
        nodes[node] = node < variables ? plan_card(&diagram->cards[node], problem, node, measurer)
                                       : plan_wide(problem, node - variables, measurer, arena);
        diagram->stacking[node] = node;
        may_continue(cancel, (double)node / node_count);
    }
    if (problem->pair_count > 0 && variables > 2 && variables <= FEW_VARIABLES) {
        place_in_ring(nodes, variables);
    }
    plan_edges(diagram, measurer);
    return diagram;
}

void diagram_destroy(Diagram *diagram) {
    arena_destroy(diagram ? diagram->arena : NULL);
}

/* With only three shapes to choose from, resizing the window seldom moves anything. */
static Size nearest_shape(Size room) {
    double aspect = room.width / fmax(room.height, 1);
    if (aspect < 1.25) {
        return (Size){560, 520};
    }
    return aspect < 2.25 ? (Size){880, 500} : (Size){1250, 480};
}

/* The graph whose edges decide where the cards go. Implied edges come last, and count only if
 * they are few, since most will never be seen. */
static LayoutGraph skeleton(const Diagram *diagram) {
    const Problem *problem = diagram->problem;
    LayoutGraph graph = diagram->graph;
    while (problem->pair_count > 0 && problem->variables.count > FEW_VARIABLES &&
           graph.edge_count > 0 &&
           problem->edges.items[graph.edge_count - 1].constraints.count == 0) {
        graph.edge_count--;
    }
    return graph;
}

/* Routes the edges of a node that has moved, or all edges if it is NONE. */
static void route(Diagram *diagram, int node) {
    LayoutGraph bare = skeleton(diagram);
    if (node == NONE) {
        layout_route(&diagram->graph, diagram->boxes, diagram->routes);
    } else {
        layout_reroute(&diagram->graph, diagram->boxes, node, diagram->routes);
    }
    if (bare.edge_count < diagram->graph.edge_count) {
        layout_route(&bare, diagram->boxes, diagram->routes);
    }
}

static double fit_of(const Diagram *diagram, Size room) {
    return fmin(room.width / diagram->frame.width, room.height / diagram->frame.height);
}

static void size_labels(Diagram *diagram, bool crowded) {
    diagram->crowded = diagram->graph.is_tight = crowded;
    for (int edge = 0; edge < diagram->problem->edges.count; edge++) {
        diagram->edges[edge].label = crowded ? (Size){SIGN_SIZE, SIGN_SIZE} : diagram->labels[edge];
    }
}

/* Returns the scale at which the result fits. */
static double place(Diagram *diagram, bool crowded, CancelCheck cancel) {
    size_labels(diagram, crowded);
    LayoutGraph bare = skeleton(diagram);
    layout_place(&bare, diagram->room, cancel, diagram->boxes);
    route(diagram, NONE);
    diagram_reframe(diagram);
    return fit_of(diagram, diagram->room);
}

static bool has_only_signs(const Diagram *diagram) {
    for (int edge = 0; edge < diagram->problem->edges.count; edge++) {
        if (!edge_sign(diagram->problem, edge, diagram->arena)) {
            return false;
        }
    }
    return true;
}

/* Labels become dots or signs if they make the values too small to read and that helps enough.
 * If signs say all that the labels do, the larger type of a crowded graph is enough. */
static void place_best(Diagram *diagram, CancelCheck cancel) {
    const double readable = 0.55;
    if (is_always_crowded(diagram)) {
        place(diagram, true, cancel);
        return;
    }
    double worthwhile = has_only_signs(diagram) ? 0.9 : 1.15;
    double labelled = place(diagram, false, cancel);
    if (labelled < readable && may_continue(cancel, SHARE_UNKNOWN) &&
        place(diagram, true, cancel) < worthwhile * labelled) {
        place(diagram, false, cancel);
    }
}

bool diagram_arrange(Diagram *diagram, Size room, CancelCheck cancel) {
    room = nearest_shape(room);
    bool placed = diagram->room.width > 0;
    if (placed && (diagram->room.width == room.width || diagram->moved ||
                   diagram->graph.node_count > QUICK_TO_PLACE)) {
        return false;
    }
    diagram->room = room;
    place_best(diagram, cancel);
    return true;
}

static bool same_size(Size a, Size b) {
    return a.width == b.width && a.height == b.height;
}

static bool same_nodes(const LayoutGraph *graph, const LayoutGraph *other) {
    bool same = graph->node_count == other->node_count;
    for (int node = 0; same && node < graph->node_count; node++) {
        LayoutNode a = graph->nodes[node];
        LayoutNode b = other->nodes[node];
        same = same_size(a.size, b.size) && a.has_hint == b.has_hint && a.hint.x == b.hint.x &&
               a.hint.y == b.hint.y;
    }
    return same;
}

/* The labels' sizes do not matter in a graph that is always crowded. */
static bool same_edges(const Diagram *a, const Diagram *b) {
    int binary = a->problem->edges.count;
    bool same = a->graph.edge_count == b->graph.edge_count && binary == b->problem->edges.count &&
                a->problem->pair_count == b->problem->pair_count;
    for (int i = 0; same && i < a->graph.edge_count; i++) {
        same = a->edges[i].from == b->edges[i].from && a->edges[i].to == b->edges[i].to &&
               (i >= binary || is_always_crowded(a) || same_size(a->labels[i], b->labels[i]));
    }
    return same;
}

bool diagram_inherit(Diagram *diagram, const Diagram *other) {
    const LayoutGraph *graph = &diagram->graph;
    if (other->room.width == 0 || !same_nodes(graph, &other->graph) ||
        !same_edges(diagram, other)) {
        return false;
    }
    size_labels(diagram, other->crowded);
    memcpy(diagram->boxes, other->boxes, (size_t)graph->node_count * sizeof(Rect));
    memcpy(diagram->stacking, other->stacking, (size_t)graph->node_count * sizeof(int));
    memcpy(diagram->routes, other->routes, (size_t)graph->edge_count * sizeof(Route));
    diagram->frame = other->frame;
    diagram->room = other->room;
    diagram->moved = other->moved;
    return true;
}

static void bring_to_front(Diagram *diagram, int node) {
    int last = diagram->graph.node_count - 1;
    int *stacking = diagram->stacking;
    int index = last;
    while (stacking[index] != node) {
        index--;
    }
    memmove(&stacking[index], &stacking[index + 1], (size_t)(last - index) * sizeof *stacking);
    stacking[last] = node;
}

void diagram_pin(Diagram *diagram) {
    diagram->moved = true;
    route(diagram, NONE);
}

void diagram_move(Diagram *diagram, int node, Point offset) {
    diagram->boxes[node].x += offset.x;
    diagram->boxes[node].y += offset.y;
    diagram->moved = true;
    bring_to_front(diagram, node);
    route(diagram, node);
}

void diagram_reframe(Diagram *diagram) {
    diagram->frame =
        rect_inset(layout_bounds(&diagram->graph, diagram->boxes, diagram->routes), -8, -8);
}

bool diagram_is_distant(const Diagram *diagram, double scale) {
    enum {
        MANY_VALUES = 1000,
        MIN_PIXELS = 7
    }; /* It applies to a chip, or among many values to its type. */
    double smallest = diagram->problem->value_count > MANY_VALUES ? VALUE_SIZE : CHIP_HEIGHT;
    return smallest * scale < MIN_PIXELS;
}

Transform diagram_transform(const Diagram *diagram, Camera camera, Rect room, Transform outer) {
    const double largest = 1.5;
    double fit = fit_of(diagram, (Size){room.width, room.height});
    if (diagram_is_distant(diagram, fit * outer.scale)) {
        /* The frame's own margin has shrunk too far for a ring round an outer card. */
        double margins = 2 * RING_PIXELS / outer.scale;
        fit = fit_of(diagram, (Size){room.width - margins, room.height - margins});
    }
    double scale = clamp(fit, 1e-6, largest) * camera.zoom * outer.scale;
    Point centre = point_add(rect_centre(diagram->frame), camera.pan);
    return (Transform){
        scale, point_subtract(to_pixels(outer, rect_centre(room)), point_scale(centre, scale))};
}

Curve diagram_arrow(const Diagram *diagram, int arc) {
    if (arc_is_wide(diagram->problem, arc)) {
        return diagram->routes[arc - diagram->problem->edges.count].arrows[0];
    }
    return diagram->routes[arc_edge(arc)].arrows[arc % 2];
}

Rect diagram_chip(const Diagram *diagram, int x, int a) {
    const Card *card = &diagram->cards[x];
    Rect box = diagram->boxes[x];
    double top = box.y + card->values_top;
    if (card->columns == 0) {
        double width = (box.width - 2 * CARD_PADDING) / domain_size(diagram->problem, x);
        return (Rect){box.x + CARD_PADDING + a * width, top, width, 18};
    }
    double pitch = card->chip_width + CHIP_GAP;
    double left = rect_centre(box).x - (card->columns * pitch - CHIP_GAP) / 2;
    int row = a / card->columns;
    return (Rect){left + (a % card->columns) * pitch,
                  top + row * (card->chip_height + CHIP_ROW_GAP), card->chip_width,
                  card->chip_height};
}
