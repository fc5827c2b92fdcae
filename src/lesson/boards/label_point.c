#include "lesson/boards/label_point.h"

#include <math.h>

enum { SAMPLES = 31 }; /* Along each side; odd, so that the centre is one of them. */

static double distance_to_side(MapPoint point, MapPoint from, MapPoint to) {
    double dx = to.x - from.x;
    double dy = to.y - from.y;
    double square = dx * dx + dy * dy;
    double along = square > 0 ? ((point.x - from.x) * dx + (point.y - from.y) * dy) / square : 0;
    along = fmax(0, fmin(along, 1));
    return hypot(from.x + along * dx - point.x, from.y + along * dy - point.y);
}

double depth_within(const MapPoint *corners, int count, MapPoint point) {
    bool inside = false;
    double nearest = HUGE_VAL;
    for (int i = 0; i < count; i++) {
        MapPoint from = corners[i];
        MapPoint to = corners[(i + 1) % count];
        nearest = fmin(nearest, distance_to_side(point, from, to));
        /* A ray from a point inside crosses the outline an odd number of times. */
        if ((from.y > point.y) != (to.y > point.y) &&
            point.x < from.x + (to.x - from.x) * (point.y - from.y) / (to.y - from.y)) {
            inside = !inside;
        }
    }
    return inside ? nearest : -nearest;
}

/* The centroid may lie outside the polygon, as a crescent's does. */
bool find_inner_point(const MapPoint *corners, int count, MapPoint *inner) {
    MapPoint low = {HUGE_VAL, HUGE_VAL};
    MapPoint high = {-HUGE_VAL, -HUGE_VAL};
    for (int i = 0; i < count; i++) {
        low = (MapPoint){fmin(low.x, corners[i].x), fmin(low.y, corners[i].y)};
        high = (MapPoint){fmax(high.x, corners[i].x), fmax(high.y, corners[i].y)};
    }
    double best = 0;
    for (int i = 0; count >= 3 && i < SAMPLES * SAMPLES; i++) {
        int row = i / SAMPLES;
        double across = (i % SAMPLES + 0.5) / SAMPLES;
        double down = (row + 0.5) / SAMPLES;
        MapPoint point = {low.x + across * (high.x - low.x), low.y + down * (high.y - low.y)};
        double depth = depth_within(corners, count, point);
        /* Along a strip the depth is even, and the middle should win. */
        double score = depth * (1 - 0.8 * hypot(across - 0.5, down - 0.5));
        if (depth > MIN_DISTANCE && score > best) {
            best = score;
            *inner = point;
        }
    }
    return best > 0;
}
