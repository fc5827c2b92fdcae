/* Comparisons of doubles and shapes which, unlike cmocka's, fail on NaN. Owns no memory. */
#pragma once

#include "scene/geometry.h"

#include <math.h>

static inline bool near(double actual, double expected) {
    return fabs(actual - expected) < 1e-9;
}

static inline bool point_is(Point point, double x, double y) {
    return near(point.x, x) && near(point.y, y);
}

static inline bool rect_is(Rect rect, double x, double y, double width, double height) {
    return near(rect.x, x) && near(rect.y, y) && near(rect.width, width) &&
           near(rect.height, height);
}
