#include "view/layout/plan.h"

#include "base/number.h"
#include "view/layout/plane.h"

#include <math.h>
#include <stdbool.h>

static const double CROSSING_COST = 2.5;
static const double OBSTACLE_COST = 3;
static const double SLANT_COST = 0.1;
static const double DISORDER_COST = 0.3;

static void seat(Plan *plan, int node, int site) {
    if (site < plan->pattern->open_count) {
        plan->nodes[site] = node;
    }
    if (node != NONE) {
        plan->seats[node] = site;
        plan->at[node] = plan->pattern->sites[site];
    }
}

Plan plan_create(Arena *arena, const Network *network, const Pattern *pattern) {
    int count = network->graph.node_count;
    Plan plan = {network,
                 pattern,
                 rect_centre(points_bounds(pattern->sites, pattern->open_count)),
                 ARENA_NEW(arena, int, count),
                 ARENA_NEW(arena, Point, count),
                 ARENA_NEW(arena, int, pattern->open_count)};
    for (int i = 0; i < pattern->open_count; i++) {
        plan.nodes[i] = NONE;
    }
    for (int i = 0; i < count; i++) {
        seat(&plan, i, pattern->seats[i]);
    }
    return plan;
}

double plan_length(const Plan *plan, Point a, Point b) {
    Point span = {(a.x - b.x) / plan->network->pitch.width,
                  (a.y - b.y) / plan->network->pitch.height};
    return sqrt(dot(span, span)) + (fabs(span.x * span.y) > 1e-6 ? SLANT_COST : 0);
}

/* Among hints, a node keeps near its twin, or else near the middle. Elsewhere, the earlier a node
 * is in the file, the more it wants an early site; but isolated nodes come after the figure. */
static double site_cost(const Plan *plan, int node) {
    const int *twins = plan->pattern->twins;
    if (twins) {
        return twins[node] != NONE ? 3 * plan_length(plan, plan->at[node], plan->at[twins[node]])
                                   : 0.5 * plan_length(plan, plan->at[node], plan->centre);
    }
    double lateness = (double)plan->seats[node] / plan->pattern->open_count;
    double urgency = 1 / ((node + 1.0) * (node + 1.0));
    bool is_aside =
        plan->network->junctions[node].degree == 0 && plan->network->graph.edge_count > 0;
    return DISORDER_COST * lateness * (is_aside ? urgency - 1 : urgency);
}

double plan_reach_cost(const Plan *plan, int node) {
    if (node == NONE) {
        return 0;
    }
    Junction junction = plan->network->junctions[node];
    double cost = site_cost(plan, node);
    for (int i = 0; i < junction.degree; i++) {
        cost += plan_length(plan, plan->at[node], plan->at[junction.ends[i].other]);
    }
    return cost;
}

static inline bool blocks(const Plan *plan, int node, int from, int to) {
    Rect box = rect_around(plan->at[node], plan->network->box);
    return node != from && node != to &&
           segment_within(plan->at[from], plan->at[to], box, ARROW_OFFSET);
}

static int count_crossings(const Plan *plan, int from, int to) {
    const LayoutGraph *graph = &plan->network->graph;
    const Point *at = plan->at;
    int count = 0;
    for (int i = 0; i < graph->edge_count; i++) {
        count += segments_cross(at[from], at[to], at[graph->edges[i].from], at[graph->edges[i].to]);
    }
    return count;
}

static int count_obstacles(const Plan *plan, int from, int to) {
    int count = 0;
    for (int i = 0; i < plan->network->graph.node_count; i++) {
        count += blocks(plan, i, from, to);
    }
    return count;
}

double plan_tangle_cost(const Plan *plan, int node, double limit) {
    if (node == NONE) {
        return 0;
    }
    const LayoutGraph *graph = &plan->network->graph;
    Junction junction = plan->network->junctions[node];
    double cost = 0;
    for (int i = 0; i < junction.degree && cost <= limit; i++) {
        cost += CROSSING_COST * count_crossings(plan, node, junction.ends[i].other) +
                OBSTACLE_COST * count_obstacles(plan, node, junction.ends[i].other);
    }
    for (int i = 0; i < graph->edge_count && cost <= limit; i++) {
        cost += blocks(plan, node, graph->edges[i].from, graph->edges[i].to) ? OBSTACLE_COST : 0;
    }
    return cost;
}

double plan_cost(const Plan *plan) {
    const LayoutGraph *graph = &plan->network->graph;
    double cost = 0;
    for (int i = 0; i < graph->node_count; i++) {
        cost += site_cost(plan, i);
    }
    for (int i = 0; i < graph->edge_count; i++) {
        LayoutEdge edge = graph->edges[i];
        cost += plan_length(plan, plan->at[edge.from], plan->at[edge.to]);
        if (plan->network->is_small) {
            cost += CROSSING_COST / 2 * count_crossings(plan, edge.from, edge.to) +
                    OBSTACLE_COST * count_obstacles(plan, edge.from, edge.to);
        }
    }
    return cost;
}

void plan_swap(Plan *plan, int site, int other_site) {
    int node = plan->nodes[site];
    seat(plan, plan->nodes[other_site], site);
    seat(plan, node, other_site);
}
