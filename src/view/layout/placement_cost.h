/* An assignment of nodes to the sites of a pattern, and its cost. An edge between neighbouring
 * sites costs about 1, and more if it crosses an edge or a box. Its arrays belong to the arena
 * given. */
#pragma once

#include "view/layout/regular_sites.h"

typedef struct {
    const Network *network;
    const Pattern *pattern;
    Point centre; /* The centre of the open sites. */
    int *site_of;
    Point *at;  /* Where each node is. */
    int *nodes; /* The node at each open site, or NONE. */
} Placement;

/* The nodes start where the pattern has them. */
Placement placement_create(Arena *arena, const Network *network, const Pattern *pattern);

/* Exchanges the nodes at two open sites, either of which may be empty. */
void swap_sites(Placement *placed, int site, int other_site);

/* The distance in pitches, with a little added for a slant. */
double span_cost(const Placement *placed, Point a, Point b);

double placement_cost(const Placement *placed);

/* The cost that depends on one node, which may be NONE, has two parts. Lengths are quick to find.
 * Crossings and obstacles are slow, so their counting stops once it is past `limit`. */
double length_cost(const Placement *placed, int node);
double tangle_cost(const Placement *placed, int node, double limit);
