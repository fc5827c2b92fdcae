/* A port is where a track leaves a box. Ports that crowd each other push their anchors apart, all
 * at once so that a symmetric graph stays symmetric. */
#include "view/layout/edge_routing.h"
#include "view/layout/plane_geometry.h"

enum {
    PORT_SPACING = 2 * ARROW_OFFSET + 26,
    MAX_PORTS = 16, /* No box has room for more. */
    ROUNDS = 6,
};

typedef struct {
    Point at;
    Point way;     /* The direction in which the track leaves. */
    Point bearing; /* From the box's centre to the track's middle. It orders the ports. */
    double give;   /* How freely it moves, up to 1. A level or upright track has 0. */
} Port;

static Port port_of(const EdgeTrack *track, int side, Rect box) {
    Curve curve = track_curve(track);
    Point anchor = track->anchors[side];
    Point centre = rect_centre(box);
    Point way = point_direction(anchor, curve.control);
    double distance =
        exit_distance(size_grown(size_of(box), TIP_GAP), point_subtract(anchor, centre), way);
    return (Port){point_along(anchor, way, distance), way, point_subtract(curve.control, centre),
                  smaller(1, 8 * fabs(way.x * way.y))};
}

/* The distance from a port's track to a point. */
static double clearance(const Port *port, Point point) {
    Point offset = point_subtract(point, port->at);
    return dot(offset, port->way) > 0 ? fabs(dot(offset, left_of(port->way)))
                                      : sqrt(dot(offset, offset));
}

/* How far to its left `other` pushes `port`. */
static double push(const Port *port, const Port *other) {
    double gap = smaller(clearance(port, other->at), clearance(other, port->at));
    double lack = larger(0, PORT_SPACING - gap);
    double share = port->give / larger(port->give + other->give, 1);
    return dot(left_of(port->bearing), other->bearing) > 0 ? -lack * share : lack * share;
}

static void spread_at(Drawing *drawing, int node) {
    Junction junction = drawing->network->junctions[node];
    Rect box = drawing->boxes[node];
    Rect anchorage = rect_around(rect_centre(box), track_anchorage(box));
    Port ports[MAX_PORTS];
    for (int i = 0; i < junction.degree; i++) {
        End end = junction.ends[i];
        ports[i] = port_of(&drawing->tracks[end.edge], end.side, box);
    }
    for (int i = 0; i < junction.degree; i++) {
        End end = junction.ends[i];
        double shift = 0;
        for (int j = 0; j < junction.degree; j++) {
            shift += junction.ends[j].other != end.other ? push(&ports[i], &ports[j]) : 0;
        }
        Point *anchor = &drawing->tracks[end.edge].anchors[end.side];
        Point moved = point_along(*anchor, left_of(ports[i].way), 0.8 * shift);
        *anchor = (Point){clamp(moved.x, anchorage.x, rect_right(anchorage)),
                          clamp(moved.y, anchorage.y, rect_bottom(anchorage))};
    }
}

void ports_spread(Drawing *drawing) {
    const Network *network = drawing->network;
    for (int round = 0; round < ROUNDS; round++) {
        for (int node = 0; node < network->graph.node_count; node++) {
            int degree = network->junctions[node].degree;
            if (degree >= 2 && degree <= MAX_PORTS) {
                spread_at(drawing, node);
            }
        }
    }
    for (int i = 0; i < network->graph.edge_count; i++) {
        drawing_trace(drawing, i, &drawing->tracks[i]);
    }
}
