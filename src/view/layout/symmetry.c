#include "view/layout/symmetry.h"

#include "base/number.h"
#include "view/layout/plane_geometry.h"

int mirror_image(const Point *points, int count, int index, Point centre, Mirror mirror) {
    Point image = points[index];
    image.x = mirror == MIRROR_TOP_BOTTOM ? image.x : 2 * centre.x - image.x;
    image.y = mirror == MIRROR_LEFT_RIGHT ? image.y : 2 * centre.y - image.y;
    for (int i = 0; i < count; i++) {
        if (fabs(points[i].x - image.x) + fabs(points[i].y - image.y) < 1) {
            return i;
        }
    }
    return NONE;
}

static double mirrored_share(const Point *points, int count, Point centre, Mirror mirror) {
    int matched = 0;
    for (int i = 0; i < count; i++) {
        matched += mirror_image(points, count, i, centre, mirror) != NONE;
    }
    return (double)matched / count;
}

/* An edge counts as mirrored if its middle is. Isolated nodes stand outside the figure. */
double asymmetry(const Network *network, const Point *points) {
    const LayoutGraph *graph = &network->graph;
    Point joined[MAX_SMALL_NODES];
    int count = 0;
    for (int i = 0; i < graph->node_count; i++) {
        if (network->junctions[i].degree > 0) {
            joined[count++] = points[i];
        }
    }
    if (count == 0) {
        return 0;
    }
    Point middles[MAX_SMALL_EDGES];
    for (int i = 0; i < graph->edge_count; i++) {
        middles[i] = point_between(points[graph->edges[i].from], points[graph->edges[i].to], 0.5);
    }
    Point centre = rect_centre(points_bounds(joined, count));
    double shares[MIRROR_BOTH + 1];
    for (Mirror mirror = MIRROR_LEFT_RIGHT; mirror <= MIRROR_BOTH; mirror++) {
        double share = mirrored_share(joined, count, centre, mirror) *
                       mirrored_share(middles, graph->edge_count, centre, mirror);
        shares[mirror] = share * share;
    }
    double upright = shares[MIRROR_LEFT_RIGHT]; /* The eye notices this symmetry most. */
    double other = larger(shares[MIRROR_TOP_BOTTOM], shares[MIRROR_BOTH] / 2);
    return 1 - 0.7 * larger(upright, 0.7 * other) - 0.3 * smaller(upright, other);
}
