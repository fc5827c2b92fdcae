/* How bad a drawing looks. Each cost is a natural logarithm: a flaw that costs 0.1 is worth
 * drawing everything a tenth smaller to be rid of. Keeps no memory. */
#pragma once

#include "view/layout/drawing.h"

/* For being drawn at this scale. */
double score_fit(const Network *network, double fit);

/* For what no spacing changes, given a point for each node: slants, lengths, symmetry, order. */
double score_shape(const Network *network, const Point *points);

/* For edges that cross or bend, which wider spacing seldom cures. */
double score_tangles(const Drawing *drawing);

/* For things in each other's way, which it does. */
double score_crowding(const Drawing *drawing);
