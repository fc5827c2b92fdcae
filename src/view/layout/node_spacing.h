/* How far to stretch a pattern along x and y. Stretching keeps its rows, columns and symmetry.
 * `points` has one point for each node, no two the same. The caller owns the arrays. */
#pragma once

#include "view/layout/adjacency.h"

typedef struct {
    Point factors; /* For x and for y. */
    double fit;    /* The scale at which the boxes then fit the room. */
} Spacing;

/* The spacing that fits best, of those that keep boxes apart and leave each edge long enough. */
Spacing spacing_tightest(const Network *network, const Point *points, Size room);

/* Loosens a spacing by `growth`, at least 1, and then into room that would be left empty. */
Spacing spacing_loosened(const Network *network, const Point *points, Size room, Spacing tightest,
                         double growth);

void spacing_apply(const Network *network, const Point *points, Spacing spacing, Rect *boxes);
