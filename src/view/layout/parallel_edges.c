/* Edges that join the same two boxes take lanes side by side, each as wide as its label. The lanes
 * are straight as far as the boxes are wide enough, and bow out beyond that. */
#include "view/layout/edge_routing.h"
#include "view/layout/plane_geometry.h"

enum { MIN_LANE_WIDTH = 52, LANE_GAP = 16 };

static double lane_width(const Drawing *drawing, End end, Point across) {
    Size label = drawing->network->graph.edges[end.edge].label;
    double width = label.width * fabs(across.x) + label.height * fabs(across.y);
    return larger(width + LANE_GAP, MIN_LANE_WIDTH);
}

static void fan_bundle(Drawing *drawing, int node, const End *ends, int count) {
    Rect near = drawing->boxes[node];
    Rect far = drawing->boxes[ends[0].other];
    Point left = left_of(point_direction(rect_centre(near), rect_centre(far)));
    double total = 0;
    for (int i = 0; i < count; i++) {
        total += lane_width(drawing, ends[i], left);
    }
    double narrower_side =
        smaller(lane_width(drawing, ends[0], left), lane_width(drawing, ends[count - 1], left));
    double reach = smaller(exit_distance(track_anchorage(near), (Point){0, 0}, left),
                           exit_distance(track_anchorage(far), (Point){0, 0}, left));
    double straight = smaller(1, reach / larger((total - narrower_side) / 2, 1));

    double border = total / 2;
    for (int i = 0; i < count; i++) {
        double width = lane_width(drawing, ends[i], left);
        double offset = border - width / 2;
        border -= width;
        EdgeTrack track = {.bow = (ends[i].side == 0 ? offset : -offset) * (1 - straight)};
        track.anchors[ends[i].side] = point_along(rect_centre(near), left, offset * straight);
        track.anchors[1 - ends[i].side] = point_along(rect_centre(far), left, offset * straight);
        drawing_lay(drawing, ends[i].edge, &track);
    }
}

void fan_out(Drawing *drawing) {
    for (int node = 0; node < drawing->network->graph.node_count; node++) {
        Junction junction = drawing->network->junctions[node];
        int first = 0;
        for (int i = 1; i <= junction.degree; i++) {
            int other = junction.ends[first].other;
            if (i < junction.degree && junction.ends[i].other == other) {
                continue;
            }
            if (other > node) {
                fan_bundle(drawing, node, &junction.ends[first], i - first);
            }
            first = i;
        }
    }
}
