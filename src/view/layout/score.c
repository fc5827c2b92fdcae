#include "view/layout/score.h"

#include "view/layout/plane_geometry.h"
#include "view/layout/symmetry.h"

enum { HEAD_WIDTH = 14 };

/* Text reads well at full size, so more than that counts for little. A tight graph is short of
 * room already, and will put up with more crossings for the sake of larger text. */
double score_fit(const Network *network, double fit) {
    if (fit > 1) {
        return -0.2 * log(fit);
    }
    return -log(fit) * (network->graph.is_tight ? 3.5 : 1);
}

double score_shape(const Network *network, const Point *points) {
    const LayoutGraph *graph = &network->graph;
    double cost = 0.11 * asymmetry(network, points);
    for (int i = 0; i < graph->edge_count; i++) {
        Point span = point_subtract(points[graph->edges[i].to], points[graph->edges[i].from]);
        double length = hypot(span.x / network->pitch.width, span.y / network->pitch.height);
        double slant = smaller(fabs(span.x), fabs(span.y)) > 1 ? 0.1 : 0;
        cost += (slant + 0.15 * larger(0, length - 1)) / graph->edge_count;
    }
    Rect bounds = points_bounds(points, graph->node_count);
    /* Two or three in a row read like a sentence. */
    if (graph->node_count <= 3 && bounds.height > 1) {
        cost += graph->node_count == 2 ? 0.25 : 0.05;
    }
    /* Reading starts at the top left. */
    return cost + (points[0].y > bounds.y + 1 ? 0.02 : 0) + (points[0].x > bounds.x + 1 ? 0.01 : 0);
}

/* Costs level off, here and below: the first flaw of a kind spoils a picture more than the tenth.
 */
double score_tangles(const Drawing *drawing) {
    int crossings = 0;
    int detours = 0;
    for (int i = 0; i < drawing->network->graph.edge_count; i++) {
        detours += drawing->tracks[i].is_detour;
        for (int j = 0; j < i; j++) {
            crossings += tracks_cross(&drawing->tracks[i], &drawing->tracks[j]);
        }
    }
    return 0.3 * sqrt(crossings) + 0.25 * sqrt(detours) + 0.05 * detours;
}

static int count_piled_tips(const Drawing *drawing, Junction junction) {
    int count = 0;
    for (int i = 0; i < junction.degree; i++) {
        End a = junction.ends[i];
        Point tip = drawing->routes[a.edge].arrows[1 - a.side].end;
        for (int j = 0; j < junction.degree; j++) {
            End b = junction.ends[j];
            const Curve *arrows = drawing->routes[b.edge].arrows;
            count += i != j && smaller(point_distance(tip, arrows[1 - b.side].end),
                                       point_distance(tip, arrows[b.side].start)) < HEAD_WIDTH;
        }
    }
    return count;
}

double score_crowding(const Drawing *drawing) {
    const Network *network = drawing->network;
    int collisions = 0;
    int covered = 0;
    int piled = 0;
    double cramped = 0;
    for (int i = 0; i < network->graph.edge_count; i++) {
        LabelFaults faults = label_faults(drawing, i, drawing->routes[i].label);
        collisions += faults.overlaps + detour_obstacles(drawing, i, &drawing->tracks[i]);
        covered += faults.covered;
        cramped += faults.cramped * faults.cramped;
    }
    for (int i = 0; i < network->graph.node_count; i++) {
        piled += count_piled_tips(drawing, network->junctions[i]);
    }
    double cost = 0.1 * sqrt(piled) + 0.4 * sqrt(larger(0, cramped - 0.02));
    cost += covered > 0 ? 0.2 + 0.2 * log(covered) : 0;
    if (network->graph.is_tight) { /* Clearing the last arrow from every box can halve the scale. */
        return cost + 0.4 * sqrt(collisions);
    }
    return cost + (collisions > 0 ? 2 + 0.2 * sqrt(collisions) : 0);
}
