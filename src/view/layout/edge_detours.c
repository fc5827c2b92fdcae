/* A track with a box in its way takes the least bow that clears it, so that the bow changes
 * smoothly during a drag. It takes the side that crosses fewer tracks. */
#include "base/number.h"
#include "view/layout/edge_routing.h"
#include "view/layout/plane_geometry.h"

enum {
    TOO_NEAR = ARROW_OFFSET + 6,    /* A box this near a track is in its way. */
    WELL_CLEAR = ARROW_OFFSET + 18, /* A detour keeps this far from boxes. */
    LABEL_CLEARANCE = 14,
    BOW_STEPS = 8,
    LAST_PASS = 3,
    CROSSING_AS_BOW = 150, /* The extra bow that is as bad as one crossing. */
};

static int boxes_within(const Drawing *drawing, int edge, const EdgeTrack *track, double margin) {
    const LayoutGraph *graph = &drawing->network->graph;
    int count = 0;
    for (int i = 0; i < graph->node_count; i++) {
        count += rects_within(track->bounds, drawing->boxes[i], margin) &&
                 i != graph->edges[edge].from && i != graph->edges[edge].to &&
                 track_within(track, drawing->boxes[i], margin);
    }
    return count;
}

int detour_obstacles(const Drawing *drawing, int edge, const EdgeTrack *track) {
    return boxes_within(drawing, edge, track, TOO_NEAR);
}

/* What a detour must keep clear of. */
typedef enum { CLEAR_WITH_LABEL, CLEAR_OF_BOXES } Clearance;

static bool share_a_node(LayoutEdge a, LayoutEdge b) {
    return a.from == b.from || a.from == b.to || a.to == b.from || a.to == b.to;
}

/* Keeping the label off other detours makes them nest, rather than share one path. */
static bool has_room_for_label(const Drawing *drawing, int edge, const EdgeTrack *track) {
    const LayoutGraph *graph = &drawing->network->graph;
    Rect label = rect_around(curve_at(track->visible, 0.5), graph->edges[edge].label);
    for (int i = 0; i < graph->node_count; i++) {
        if (rects_within(label, drawing->boxes[i], LABEL_CLEARANCE)) {
            return false;
        }
    }
    for (int i = 0; i < graph->edge_count; i++) {
        const EdgeTrack *other = &drawing->tracks[i];
        if (i != edge && other->is_detour && share_a_node(graph->edges[edge], graph->edges[i]) &&
            (track_within(other, label, WELL_CLEAR) ||
             track_within(track, rect_around(curve_at(other->visible, 0.5), graph->edges[i].label),
                          WELL_CLEAR))) {
            return false;
        }
    }
    return true;
}

/* Sets *detour to the edge's track with `extra` bow, if that is clear. */
static bool try_bow(const Drawing *drawing, int edge, double extra, Clearance clearance,
                    EdgeTrack *detour) {
    EdgeTrack track = drawing->tracks[edge];
    track.bow += extra;
    track.is_detour = true;
    drawing_trace(drawing, edge, &track);
    bool is_clear = clearance == CLEAR_OF_BOXES
                        ? boxes_within(drawing, edge, &track, TOO_NEAR) == 0
                        : boxes_within(drawing, edge, &track, WELL_CLEAR) == 0 &&
                              has_room_for_label(drawing, edge, &track);
    if (is_clear) {
        *detour = track;
    }
    return is_clear;
}

/* `side` is 1 for the left and −1 for the right. */
static bool find_detour(const Drawing *drawing, int edge, int side, Clearance clearance,
                        EdgeTrack *detour) {
    const Point *anchors = drawing->tracks[edge].anchors;
    double step = side * (0.4 * point_distance(anchors[0], anchors[1]) + 120) / BOW_STEPS;
    for (int i = 1; i <= BOW_STEPS; i++) {
        double clear = i * step;
        if (try_bow(drawing, edge, clear, clearance, detour)) {
            while (fabs(step) > 4) {
                step /= 2;
                clear -= try_bow(drawing, edge, clear - step, clearance, detour) ? step : 0;
            }
            return true;
        }
    }
    return false;
}

static double detour_cost(const Drawing *drawing, int edge, const EdgeTrack *track) {
    double cost = fabs(track->bow);
    for (int i = 0; i < drawing->network->graph.edge_count; i++) {
        cost += i != edge && tracks_cross(track, &drawing->tracks[i]) ? CROSSING_AS_BOW : 0;
    }
    return cost;
}

static bool take_detour(Drawing *drawing, int edge, Clearance clearance) {
    EdgeTrack best = drawing->tracks[edge];
    double least = INFINITY;
    for (int side = 1; side >= -1; side -= 2) {
        EdgeTrack detour;
        if (find_detour(drawing, edge, side, clearance, &detour)) {
            double cost = detour_cost(drawing, edge, &detour);
            if (cost < least - 10) { /* The margin keeps a near tie from flickering. */
                least = cost;
                best = detour;
            }
        }
    }
    drawing->tracks[edge] = best;
    return isfinite(least);
}

/* Tracks with one box in the way go first, so that longer detours pass outside theirs. */
void detour_round_boxes(Drawing *drawing) {
    bool any_left = true;
    for (int pass = 1; pass <= LAST_PASS && any_left; pass++) {
        any_left = false;
        for (int i = 0; i < drawing->network->graph.edge_count; i++) {
            int obstacles = detour_obstacles(drawing, i, &drawing->tracks[i]);
            any_left = any_left || obstacles > pass;
            if (min_int(obstacles, LAST_PASS) == pass &&
                !take_detour(drawing, i, CLEAR_WITH_LABEL)) {
                take_detour(drawing, i, CLEAR_OF_BOXES);
            }
        }
    }
}
