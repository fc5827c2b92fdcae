#include "view/layout/edge_track.h"

#include "view/layout/adjacency.h"
#include "view/layout/plane_geometry.h"

enum { CORNER_RADIUS = 14, MIN_ARROW_LENGTH = 16, ANCHOR_INSET = 20 };

Curve track_curve(const EdgeTrack *track) {
    Point start = track->anchors[0];
    Point end = track->anchors[1];
    Point left = left_of(point_direction(start, end));
    return (Curve){start, point_along(point_between(start, end, 0.5), left, 2 * track->bow), end};
}

Size track_anchorage(Rect box) {
    return size_grown(size_of(box), -ANCHOR_INSET);
}

static Curve reversed(Curve curve) {
    return (Curve){curve.end, curve.control, curve.start};
}

/* The t at which a curve that starts in a box gets TIP_GAP clear of its rounded outline. */
static double departure(Curve curve, Rect box) {
    Point start = point_subtract(curve.start, rect_centre(box));
    Point speed = point_scale(point_subtract(curve.control, curve.start), 2);
    Point swerve = point_subtract(point_subtract(curve.end, curve.start), speed);
    double length = sqrt(dot(speed, speed) + dot(swerve, swerve));
    double radius = CORNER_RADIUS + TIP_GAP;
    double inside = 0;
    double step = 1;
    while (step * length > 0.25) {
        step /= 2;
        double t = inside + step;
        Point at = point_along(start, point_along(speed, swerve, t), t);
        Point out = {fabs(at.x) - box.width / 2 + CORNER_RADIUS,
                     fabs(at.y) - box.height / 2 + CORNER_RADIUS};
        out = (Point){larger(out.x, 0), larger(out.y, 0)};
        inside = dot(out, out) < radius * radius ? t : inside;
    }
    return inside;
}

/* Boxes that touch leave nothing between them; a short piece then keeps the direction. */
static Curve between_boxes(Curve curve, Rect source, Rect target) {
    double first = departure(curve, source);
    double last = 1 - departure(reversed(curve), target);
    double least =
        MIN_ARROW_LENGTH / larger(point_distance(curve.start, curve.end), MIN_ARROW_LENGTH);
    double lack = larger(0, least - (last - first));
    return curve_part(curve, first - lack / 2, last + lack / 2);
}

void track_trace(EdgeTrack *track, Rect from, Rect to) {
    track->visible = between_boxes(track_curve(track), from, to);
    track->piece_count = fabs(track->bow) < 1 ? 1 : TRACK_PIECES;
    for (int i = 0; i <= track->piece_count; i++) {
        track->corners[i] = curve_at(track->visible, (double)i / track->piece_count);
    }
    track->bounds = points_bounds(track->corners, track->piece_count + 1);
}

/* Moves both legs of the control polygon to their left, which gives a nearly parallel curve. */
static Curve beside(Curve curve) {
    Point first = left_of(point_direction(curve.start, curve.control));
    Point last = left_of(point_direction(curve.control, curve.end));
    double mitre = ARROW_OFFSET / larger(1 + dot(first, last), 0.25);
    return (Curve){point_along(curve.start, first, ARROW_OFFSET),
                   point_along(curve.control, point_add(first, last), mitre),
                   point_along(curve.end, last, ARROW_OFFSET)};
}

void track_arrows(const EdgeTrack *track, Rect from, Rect to, Curve arrows[2]) {
    Curve curve = track_curve(track);
    if (point_distance(curve.start, curve.end) < 1) {
        curve.start.x -= MIN_ARROW_LENGTH;
        curve.end.x += MIN_ARROW_LENGTH;
    }
    arrows[0] = between_boxes(beside(curve), from, to);
    arrows[1] = between_boxes(beside(reversed(curve)), to, from);
}

static Point leaving(Rect box, Point start, Point way) {
    Point offset = point_subtract(start, rect_centre(box));
    return point_along(start, way, exit_distance(size_grown(size_of(box), TIP_GAP), offset, way));
}

/* The line that runs `offset` to the left of the track. */
static Curve straight_beside(const EdgeTrack *track, Rect from, Rect to, Point way, double offset) {
    Point start = leaving(from, point_along(track->anchors[0], left_of(way), offset), way);
    Point end =
        leaving(to, point_along(track->anchors[1], left_of(way), offset), point_scale(way, -1));
    return (Curve){start, point_between(start, end, 0.5), end};
}

Curve track_straight(const EdgeTrack *track, Rect from, Rect to, Curve arrows[2]) {
    Point way = point_direction(track->anchors[0], track->anchors[1]);
    arrows[0] = straight_beside(track, from, to, way, ARROW_OFFSET);
    arrows[1] = reversed(straight_beside(track, from, to, way, -ARROW_OFFSET));
    return straight_beside(track, from, to, way, 0);
}

bool track_within(const EdgeTrack *track, Rect rect, double margin) {
    if (!rects_within(track->bounds, rect, margin)) {
        return false;
    }
    for (int i = 0; i < track->piece_count; i++) {
        if (segment_within(track->corners[i], track->corners[i + 1], rect, margin)) {
            return true;
        }
    }
    return false;
}

bool tracks_cross(const EdgeTrack *a, const EdgeTrack *b) {
    if (!rects_within(a->bounds, b->bounds, 1)) {
        return false;
    }
    for (int i = 0; i < a->piece_count; i++) {
        const Point *p = &a->corners[i];
        for (int j = 0; j < b->piece_count; j++) {
            if (segments_cross(p[0], p[1], b->corners[j], b->corners[j + 1])) {
                return true;
            }
        }
    }
    return false;
}
