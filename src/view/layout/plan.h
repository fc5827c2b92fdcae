/* A seating plan for a pattern, and what it costs: an edge between neighbouring sites about 1,
 * and more if it crosses an edge or a box. Its arrays belong to the arena given. */
#pragma once

#include "view/layout/pattern.h"

typedef struct {
    const Network *network;
    const Pattern *pattern;
    Point centre; /* Of the open sites. */
    int *seats;
    Point *at;  /* Where each node is. */
    int *nodes; /* At each open site, or NONE. */
} Plan;

/* Starts as a copy of the pattern's seats. */
Plan plan_create(Arena *arena, const Network *network, const Pattern *pattern);

/* Exchanges the nodes at two open sites, either of which may be empty. */
void plan_swap(Plan *plan, int site, int other_site);

/* In pitches, and a little more on a slant. */
double plan_length(const Plan *plan, Point a, Point b);

double plan_cost(const Plan *plan);

/* What depends on one node, which may be NONE, in two parts: lengths, which are quick to find, and
 * crossings and obstacles, whose counting stops once past `limit`. */
double plan_reach_cost(const Plan *plan, int node);
double plan_tangle_cost(const Plan *plan, int node, double limit);
