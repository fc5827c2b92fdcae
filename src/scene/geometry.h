/* Points, rectangles and curves in the plane, y growing downwards. Owns no memory. */
#pragma once

#include <stdbool.h>

typedef struct {
    double x, y;
} Point;

typedef struct {
    double width, height;
} Size;

typedef struct {
    double x, y, width, height;
} Rect;

/* A quadratic Bézier curve; straight when `control` is midway. */
typedef struct {
    Point start, control, end;
} Curve;

/* A frame calls these by the million, and fmax and fmin are not inlined. If `a` is not a number,
 * each gives `b`. */
static inline double larger(double a, double b) {
    return a > b ? a : b;
}

static inline double smaller(double a, double b) {
    return a < b ? a : b;
}

static inline double clamp(double value, double low, double high) {
    return larger(smaller(value, high), low);
}

static inline Point point_add(Point a, Point b) {
    return (Point){a.x + b.x, a.y + b.y};
}

static inline Point point_subtract(Point a, Point b) {
    return (Point){a.x - b.x, a.y - b.y};
}

static inline Point point_scale(Point point, double factor) {
    return (Point){point.x * factor, point.y * factor};
}

static inline Point point_along(Point from, Point way, double distance) {
    return (Point){from.x + way.x * distance, from.y + way.y * distance};
}

static inline Point point_between(Point a, Point b, double fraction) {
    return point_along(a, point_subtract(b, a), fraction);
}

double point_distance(Point a, Point b);
Point point_direction(Point from, Point to); /* A unit vector; (1, 0) if the points coincide. */

static inline double rect_right(Rect rect) {
    return rect.x + rect.width;
}

static inline double rect_bottom(Rect rect) {
    return rect.y + rect.height;
}

/* Negative amounts grow the rectangle. */
static inline Rect rect_inset(Rect rect, double dx, double dy) {
    return (Rect){rect.x + dx, rect.y + dy, rect.width - 2 * dx, rect.height - 2 * dy};
}

/* Touching is not overlapping. */
static inline bool rect_overlaps(Rect a, Rect b) {
    return a.x < rect_right(b) && b.x < rect_right(a) && a.y < rect_bottom(b) &&
           b.y < rect_bottom(a);
}

static inline bool rect_contains(Rect rect, Point point) {
    return point.x >= rect.x && point.x < rect_right(rect) && point.y >= rect.y &&
           point.y < rect_bottom(rect);
}

static inline Rect rect_around(Point centre, Size size) {
    return (Rect){centre.x - size.width / 2, centre.y - size.height / 2, size.width, size.height};
}

static inline Point rect_centre(Rect rect) {
    return (Point){rect.x + rect.width / 2, rect.y + rect.height / 2};
}

Rect rect_union(Rect a, Rect b);
Rect rect_bounding(const Point *points, int count); /* There must be at least one point. */
Rect rect_intersection(Rect a, Rect b);             /* It has no area if they are apart. */
bool rect_encloses(Rect outer, Rect inner);

/* Each cuts a strip off one side of *rect and returns it. */
Rect cut_left(Rect *rect, double width);
Rect cut_right(Rect *rect, double width);
Rect cut_top(Rect *rect, double height);
Rect cut_bottom(Rect *rect, double height);

Point curve_at(Curve curve, double t);
Curve curve_part(Curve curve, double from, double to);

/* Moves each side to the nearest boundary between pixels. */
Rect snap_to_pixels(Rect rect);
