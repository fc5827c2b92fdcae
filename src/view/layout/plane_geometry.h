/* The geometric tests that layout repeats most often, inline for speed. Owns no memory. */
#pragma once

#include "scene/geometry.h"

#include <math.h>
#include <stdbool.h>

static inline double dot(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}

/* On the screen, a quarter turn anticlockwise. */
static inline Point left_of(Point way) {
    return (Point){way.y, -way.x};
}

/* Positive if going from a through b to c turns right, and zero if they are in line. */
static inline double turn(Point a, Point b, Point c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/* Touching is not crossing, so segments that share an end do not cross. */
static inline bool segments_cross(Point a, Point b, Point c, Point d) {
    return larger(turn(a, b, c) * turn(a, b, d), turn(c, d, a) * turn(c, d, b)) < -1e-9;
}

static inline bool rects_within(Rect a, Rect b, double margin) {
    double dx = larger(a.x - b.x - b.width, b.x - a.x - a.width);
    double dy = larger(a.y - b.y - b.height, b.y - a.y - a.height);
    return larger(dx, dy) < margin;
}

/* Whether the segment comes within `margin` of the rectangle along x, y and its own normal. */
static inline bool segment_within(Point a, Point b, Rect rect, double margin) {
    Point span = {fabs(b.x - a.x), fabs(b.y - a.y)};
    if (!rects_within((Rect){smaller(a.x, b.x), smaller(a.y, b.y), span.x, span.y}, rect, margin)) {
        return false;
    }
    double gap =
        fabs(turn(a, b, rect_centre(rect))) - (rect.width * span.y + rect.height * span.x) / 2;
    return gap < 0 || gap * gap < margin * margin * dot(span, span);
}

/* How far one can go along the unit vector `way`, from `offset` off the centre of a rectangle,
 * before leaving it. */
static inline double exit_distance(Size size, Point offset, Point way) {
    double x = size.width / 2 - (way.x < 0 ? -offset.x : offset.x);
    double y = size.height / 2 - (way.y < 0 ? -offset.y : offset.y);
    return larger(0, smaller(x / larger(fabs(way.x), 1e-9), y / larger(fabs(way.y), 1e-9)));
}

static inline Size size_grown(Size size, double margin) {
    return (Size){larger(0, size.width + 2 * margin), larger(0, size.height + 2 * margin)};
}

static inline Size size_of(Rect rect) {
    return (Size){rect.width, rect.height};
}

/* The scale at which `content` just fits in `room`. */
static inline double fit_scale(Size content, Size room) {
    return smaller(room.width / larger(content.width, 1), room.height / larger(content.height, 1));
}

/* There must be at least one point. */
static inline Rect points_bounds(const Point *points, int count) {
    Point low = points[0];
    Point high = points[0];
    for (int i = 1; i < count; i++) {
        low = (Point){smaller(low.x, points[i].x), smaller(low.y, points[i].y)};
        high = (Point){larger(high.x, points[i].x), larger(high.y, points[i].y)};
    }
    return (Rect){low.x, low.y, high.x - low.x, high.y - low.y};
}
