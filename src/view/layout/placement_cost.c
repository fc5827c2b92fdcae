#include "view/layout/placement_cost.h"

#include "base/number.h"
#include "view/layout/plane_geometry.h"

static const double CROSSING_COST = 2.5;
static const double OBSTACLE_COST = 3;
static const double SLANT_COST = 0.1;
static const double DISORDER_COST = 0.3;

static void put_node(Placement *placed, int node, int site) {
    if (site < placed->pattern->open_count) {
        placed->nodes[site] = node;
    }
    if (node != NONE) {
        placed->site_of[node] = site;
        placed->at[node] = placed->pattern->sites[site];
    }
}

Placement placement_create(Arena *arena, const Network *network, const Pattern *pattern) {
    int count = network->graph.node_count;
    Placement placed = {network,
                        pattern,
                        rect_centre(points_bounds(pattern->sites, pattern->open_count)),
                        ARENA_NEW(arena, int, count),
                        ARENA_NEW(arena, Point, count),
                        ARENA_NEW(arena, int, pattern->open_count)};
    for (int i = 0; i < pattern->open_count; i++) {
        placed.nodes[i] = NONE;
    }
    for (int i = 0; i < count; i++) {
        put_node(&placed, i, pattern->site_of[i]);
    }
    return placed;
}

double span_cost(const Placement *placed, Point a, Point b) {
    Point span = {(a.x - b.x) / placed->network->pitch.width,
                  (a.y - b.y) / placed->network->pitch.height};
    return sqrt(dot(span, span)) + (fabs(span.x * span.y) > 1e-6 ? SLANT_COST : 0);
}

/* Among hints, a node keeps near its twin, or else near the middle. Elsewhere, nodes that are early
 * in the file prefer early sites, and isolated nodes prefer late ones. */
static double site_cost(const Placement *placed, int node) {
    const int *twins = placed->pattern->twins;
    if (twins) {
        return twins[node] != NONE
                   ? 3 * span_cost(placed, placed->at[node], placed->at[twins[node]])
                   : 0.5 * span_cost(placed, placed->at[node], placed->centre);
    }
    double lateness = (double)placed->site_of[node] / placed->pattern->open_count;
    double urgency = 1 / ((node + 1.0) * (node + 1.0));
    bool is_aside =
        placed->network->junctions[node].degree == 0 && placed->network->graph.edge_count > 0;
    return DISORDER_COST * lateness * (is_aside ? urgency - 1 : urgency);
}

double length_cost(const Placement *placed, int node) {
    if (node == NONE) {
        return 0;
    }
    Junction junction = placed->network->junctions[node];
    double cost = site_cost(placed, node);
    for (int i = 0; i < junction.degree; i++) {
        cost += span_cost(placed, placed->at[node], placed->at[junction.ends[i].other]);
    }
    return cost;
}

static inline bool blocks(const Placement *placed, int node, int from, int to) {
    Rect box = rect_around(placed->at[node], placed->network->box);
    return node != from && node != to &&
           segment_within(placed->at[from], placed->at[to], box, ARROW_OFFSET);
}

static int count_crossings(const Placement *placed, int from, int to) {
    const LayoutGraph *graph = &placed->network->graph;
    const Point *at = placed->at;
    int count = 0;
    for (int i = 0; i < graph->edge_count; i++) {
        count += segments_cross(at[from], at[to], at[graph->edges[i].from], at[graph->edges[i].to]);
    }
    return count;
}

static int count_obstacles(const Placement *placed, int from, int to) {
    int count = 0;
    for (int i = 0; i < placed->network->graph.node_count; i++) {
        count += blocks(placed, i, from, to);
    }
    return count;
}

double tangle_cost(const Placement *placed, int node, double limit) {
    if (node == NONE) {
        return 0;
    }
    const LayoutGraph *graph = &placed->network->graph;
    Junction junction = placed->network->junctions[node];
    double cost = 0;
    for (int i = 0; i < junction.degree && cost <= limit; i++) {
        cost += CROSSING_COST * count_crossings(placed, node, junction.ends[i].other) +
                OBSTACLE_COST * count_obstacles(placed, node, junction.ends[i].other);
    }
    for (int i = 0; i < graph->edge_count && cost <= limit; i++) {
        cost += blocks(placed, node, graph->edges[i].from, graph->edges[i].to) ? OBSTACLE_COST : 0;
    }
    return cost;
}

double placement_cost(const Placement *placed) {
    const LayoutGraph *graph = &placed->network->graph;
    double cost = 0;
    for (int i = 0; i < graph->node_count; i++) {
        cost += site_cost(placed, i);
    }
    for (int i = 0; i < graph->edge_count; i++) {
        LayoutEdge edge = graph->edges[i];
        cost += span_cost(placed, placed->at[edge.from], placed->at[edge.to]);
        if (placed->network->is_small) {
            cost += CROSSING_COST / 2 * count_crossings(placed, edge.from, edge.to) +
                    OBSTACLE_COST * count_obstacles(placed, edge.from, edge.to);
        }
    }
    return cost;
}

void swap_sites(Placement *placed, int site, int other_site) {
    int node = placed->nodes[site];
    put_node(placed, placed->nodes[other_site], site);
    put_node(placed, node, other_site);
}
