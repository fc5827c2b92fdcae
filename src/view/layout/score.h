/* How bad a drawing looks. Each cost is a natural logarithm: a flaw that costs 0.1 is worth
 * drawing everything a tenth smaller to be rid of. Keeps no memory. */
#pragma once

#include "view/layout/edge_routing.h"

/* The cost of being drawn at this scale. */
double score_fit(const Network *network, double fit);

/* The cost of what no spacing changes: slants, lengths, symmetry and order. */
double score_shape(const Network *network, const Point *points);

/* The cost of edges that cross or bend, which wider spacing seldom cures. */
double score_tangles(const Drawing *drawing);

/* The cost of things that are in each other's way, which wider spacing cures. */
double score_crowding(const Drawing *drawing);
