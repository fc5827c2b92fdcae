/* Each label in turn takes the best of a few places on its track, the middle if that will do. */
#include "view/layout/edge_routing.h"
#include "view/layout/plane_geometry.h"

enum { LABEL_GAP = 5, PLACES_EACH_WAY = 10, ROUNDS = 3 };

/* How much of an arrow shows between one of its ends and its label. */
static double stretch(Point end, Rect label) {
    double dx = larger(0, larger(label.x - end.x, end.x - label.x - label.width));
    double dy = larger(0, larger(label.y - end.y, end.y - label.y - label.height));
    return sqrt(dx * dx + dy * dy);
}

static double cramping(const Route *route, Rect label, double wanted) {
    double least = wanted;
    for (int i = 0; i < 2; i++) {
        least = smaller(least, stretch(route->arrows[i].start, label));
        least = smaller(least, stretch(route->arrows[i].end, label));
    }
    return 1 - least / wanted;
}

LabelFaults label_faults(const Drawing *drawing, int edge, Rect label) {
    const LayoutGraph *graph = &drawing->network->graph;
    if (graph->edges[edge].one_way) {
        return (LabelFaults){0};
    }
    LabelFaults faults = {.cramped = cramping(&drawing->routes[edge], label, arrow_stretch(graph))};
    for (int i = 0; i < graph->node_count; i++) {
        faults.overlaps += rects_within(label, drawing->boxes[i], LABEL_GAP);
    }
    for (int i = 0; i < graph->edge_count; i++) {
        if (i != edge) {
            const EdgeTrack *track = &drawing->tracks[i];
            faults.overlaps += !graph->edges[i].one_way &&
                               rects_within(label, drawing->routes[i].label, LABEL_GAP);
            faults.covered += rects_within(label, track->bounds, ARROW_OFFSET + LABEL_GAP) &&
                              track_within(track, label, ARROW_OFFSET + LABEL_GAP);
        }
    }
    return faults;
}

/* Returns whether the label moved. */
static bool slide(Drawing *drawing, int edge) {
    Curve path = drawing->tracks[edge].visible;
    Size size = drawing->network->graph.edges[edge].label;
    Rect *label = &drawing->routes[edge].label;
    Rect before = *label;
    double least = INFINITY;
    /* Trying upwards first puts the labels of two crossing diagonals level with each other. */
    double upwards = path.start.y < path.end.y + 1 ? -1 : 1;
    for (int i = 0; i <= 2 * PLACES_EACH_WAY; i++) {
        int steps = (i + 1) / 2;
        double distance = 0.4 * steps / PLACES_EACH_WAY;
        if (distance >= least) {
            break;
        }
        double t = 0.5 + (i % 2 == 1 ? upwards : -upwards) * distance;
        Rect place = rect_around(curve_at(path, t), size);
        LabelFaults faults = label_faults(drawing, edge, place);
        double cost =
            20 * faults.overlaps + faults.covered + 6 * faults.cramped * faults.cramped + distance;
        if (cost < least - 1e-6) {
            least = cost;
            *label = place;
        }
    }
    return label->x != before.x || label->y != before.y;
}

void labels_slide(Drawing *drawing) {
    bool moved = true;
    for (int round = 0; round < ROUNDS && moved; round++) {
        moved = false;
        for (int i = 0; i < drawing->network->graph.edge_count; i++) {
            moved = slide(drawing, i) || moved;
        }
    }
}
