/* The arcs that backtracking or forward checking deals with at one node, in their order.
 * The list belongs to the search. */
#pragma once

#include "engine/search/search.h"

/* An arc's place in the order, lowest first, or NONE to leave the arc out. */
typedef int ArcRanker(const Search *search, int arc);

/* Fills search->node_arcs, by rank and then by arc order. Returns how many arcs have a rank. */
int sort_node_arcs(Search *search, const IntArray *arcs, ArcRanker *rank_of);

/* The depth at which the last of the arc's other variables was assigned, or NONE if one is not. */
int depth_when_assigned(const Search *search, int arc);
