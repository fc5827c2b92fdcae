/* Finds room for a label in a polygon. Owns no memory. */
#pragma once

#include "lesson/board.h"

/* Points of a map that are closer than this count as one. */
static const double MIN_DISTANCE = 1e-9;

/* How far inside a polygon a point is; negative if it is outside. */
double depth_within(const MapPoint *corners, int count, MapPoint point);

/* The point that lies deepest inside, roughly. Returns false if it finds no inside. */
bool find_inner_point(const MapPoint *corners, int count, MapPoint *inner);
