/* Mirror images of sets of points. The caller owns the arrays. */
#pragma once

#include "view/layout/adjacency.h"

typedef enum { MIRROR_LEFT_RIGHT, MIRROR_TOP_BOTTOM, MIRROR_BOTH } Mirror;

/* The point that lies opposite points[index] across `centre`, or NONE. */
int mirror_image(const Point *points, int count, int index, Point centre, Mirror mirror);

/* Returns 0 if a small network with its nodes at these points mirrors itself both ways, and up to 1
 * if it does not at all. */
double asymmetry(const Network *network, const Point *points);
