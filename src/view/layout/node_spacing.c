#include "view/layout/node_spacing.h"

#include "view/layout/plane_geometry.h"

#include <stdlib.h>

static const double MAX_SLACK = 1.5; /* Arrows stretched more than this look too long. */
static const double AMPLE_FIT = 1.25;

static Point stretched(Point point, Point factors) {
    return (Point){point.x * factors.x, point.y * factors.y};
}

/* The distance along `way` from a box's centre to a label's centre that lets both arrows show. */
static double half_edge(Size box, Size label, Point way, double stretch) {
    Size both = {box.width + label.width, box.height + label.height};
    double length = exit_distance(size_grown(both, BOX_GAP / 2.0), (Point){0, 0}, way);
    for (int side = -1; side <= 1; side += 2) {
        Point offset = point_scale(left_of(way), side * ARROW_OFFSET);
        length = larger(length, exit_distance(size_grown(box, TIP_GAP), offset, way) + stretch +
                                    exit_distance(label, offset, point_scale(way, -1)));
    }
    return length;
}

static double scale_for_edges(const LayoutGraph *graph, const Point *points, Point factors) {
    double scale = 0;
    for (int i = 0; i < graph->edge_count; i++) {
        LayoutEdge edge = graph->edges[i];
        Point from = stretched(points[edge.from], factors);
        Point to = stretched(points[edge.to], factors);
        Point way = point_direction(from, to);
        /* The label sits midway between the boxes. */
        double length =
            half_edge(graph->nodes[edge.from].size, edge.label, way, arrow_stretch(graph)) +
            half_edge(graph->nodes[edge.to].size, edge.label, way, arrow_stretch(graph));
        scale = larger(scale, length / point_distance(from, to));
    }
    return scale;
}

/* The boxes in order along the axis on which they spread furthest, so that each need be held only
 * against those that come soon after it. If that axis is y, the two are exchanged throughout. */
typedef struct {
    Rect *boxes; /* The centre of each, and its size with the gap round it. */
    int count;
    double widest;
    bool is_turned;
} Sweep;

static int compare_boxes(const void *first, const void *second) {
    const Rect *a = first;
    const Rect *b = second;
    return a->x != b->x ? (a->x > b->x) - (a->x < b->x) : (a->y > b->y) - (a->y < b->y);
}

static Sweep sweep_create(Arena *arena, const Network *network, const Point *points) {
    int count = network->graph.node_count;
    Rect span = points_bounds(points, count);
    Sweep sweep = {.boxes = ARENA_NEW(arena, Rect, count),
                   .count = count,
                   .is_turned =
                       span.height * network->box.width > span.width * network->box.height};
    for (int i = 0; i < count; i++) {
        Size size = size_grown(network->graph.nodes[i].size, BOX_GAP);
        sweep.boxes[i] = sweep.is_turned
                             ? (Rect){points[i].y, points[i].x, size.height, size.width}
                             : (Rect){points[i].x, points[i].y, size.width, size.height};
        sweep.widest = larger(sweep.widest, sweep.boxes[i].width);
    }
    qsort(sweep.boxes, (size_t)count, sizeof(Rect), compare_boxes);
    return sweep;
}

/* The least multiplier of the factors, from `scale` up, that keeps the boxes apart. */
static double scale_for_boxes(const Sweep *sweep, Point factors, double scale) {
    factors = sweep->is_turned ? (Point){factors.y, factors.x} : factors;
    for (int i = 0; i < sweep->count; i++) {
        Rect a = sweep->boxes[i];
        for (int j = i + 1; j < sweep->count; j++) {
            Rect b = sweep->boxes[j];
            double dx = 2 * factors.x * (b.x - a.x);
            double dy = 2 * factors.y * fabs(a.y - b.y);
            if (scale * dx >= a.width + sweep->widest) {
                break;
            }
            if (larger(scale * dx - a.width - b.width, scale * dy - a.height - b.height) < 0) {
                scale = 1 / larger(dx / (a.width + b.width), dy / (a.height + b.height));
            }
        }
    }
    return scale > 0 ? scale : 1;
}

static Size extent(const LayoutGraph *graph, const Point *points, Point factors) {
    Rect bounds = rect_around(stretched(points[0], factors), graph->nodes[0].size);
    for (int i = 1; i < graph->node_count; i++) {
        bounds =
            rect_union(bounds, rect_around(stretched(points[i], factors), graph->nodes[i].size));
    }
    return size_of(bounds);
}

static Spacing spacing_at(const LayoutGraph *graph, const Point *points, Size room, Point factors) {
    return (Spacing){factors, fit_scale(extent(graph, points, factors), room)};
}

/* Searches for the best ratio of the two factors, starting from 1. */
Spacing spacing_tightest(const Network *network, const Point *points, Size room) {
    const LayoutGraph *graph = &network->graph;
    int tries = graph->node_count > 2000 || graph->edge_count > 10000 ? 1 : 13;
    Arena *scratch = arena_create();
    Sweep sweep = sweep_create(scratch, network, points);
    Spacing best = {{1, 1}, 0};
    double best_ratio = 1;
    double least = INFINITY;
    double step = 2;
    double middle = 1;
    for (int i = 0; i < tries; i++) {
        double ratio = i == 0 ? 1 : middle * (i % 2 == 1 ? step : 1 / step);
        Point factors = {ratio, 1};
        double scale = scale_for_boxes(&sweep, factors, scale_for_edges(graph, points, factors));
        factors = point_scale(factors, scale);
        Spacing spacing = spacing_at(graph, points, room, factors);
        /* Of spacings that fit alike, take the more compact. */
        double cost = 0.05 * log(factors.x * factors.y) - log(spacing.fit);
        if (cost < least) {
            least = cost;
            best = spacing;
            best_ratio = ratio;
        }
        if (i > 0 && i % 2 == 0) {
            middle = best_ratio;
            step = pow(step, 0.55);
        }
    }
    arena_destroy(scratch);
    return best;
}

/* The factor at which an axis, whose outermost centres are `span` apart, gains `spare`. */
static double filled(double factor, double span, double spare) {
    return clamp(factor + spare / larger(span, 1), factor, factor * MAX_SLACK);
}

Spacing spacing_loosened(const Network *network, const Point *points, Size room, Spacing tightest,
                         double growth) {
    const LayoutGraph *graph = &network->graph;
    Point factors = point_scale(tightest.factors, growth);
    if (graph->edge_count == 0) {
        return tightest;
    }
    Size size = extent(graph, points, factors);
    double fit = smaller(fit_scale(size, room), AMPLE_FIT);
    Rect span = points_bounds(points, graph->node_count);
    factors = (Point){filled(factors.x, span.width, room.width / fit - size.width),
                      filled(factors.y, span.height, room.height / fit - size.height)};
    /* That tilts the edges, which can leave one short. */
    factors = point_scale(factors, larger(1, scale_for_edges(graph, points, factors)));
    return spacing_at(graph, points, room, factors);
}

void spacing_apply(const Network *network, const Point *points, Spacing spacing, Rect *boxes) {
    for (int i = 0; i < network->graph.node_count; i++) {
        boxes[i] = rect_around(stretched(points[i], spacing.factors), network->graph.nodes[i].size);
    }
}
