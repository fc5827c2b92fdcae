/* A pattern is a regular set of sites, some of which hold a node. Only its shape matters, since
 * spacing decides the size later. Its arrays belong to the arena it was made in. */
#pragma once

#include "base/array.h"
#include "view/layout/adjacency.h"

#include <stdbool.h>

typedef struct {
    Point *sites;   /* They are in reading order or clockwise, which file order should follow. */
    int open_count; /* Nodes may move among this many sites. A node at a later site is pinned. */
    int *site_of;
    int *twins; /* For each node, one that it should stay next to, or NONE. May be NULL. */
} Pattern;

/* A staggered grid has only the cells of one colour on a chessboard, half as far apart one way. */
typedef enum { GRID_PLAIN, GRID_STAGGERED_ROWS, GRID_STAGGERED_COLUMNS } GridKind;

typedef struct {
    GridKind kind;
    int columns, rows;
    int colour; /* 1 if it is staggered and lacks its top left cell. */
    double fit; /* An estimate of the scale at which it fits the room. */
} SiteGrid;

typedef ARRAY(SiteGrid) GridArray;

/* Lists the grids that can hold the graph, best fit first. There is at least one. */
GridArray grids_list(Arena *arena, const Network *network, Size room);

/* How to fill a plain grid: in file order, or along a walk that winds or comes back. */
typedef enum { FILL_READING, FILL_SNAKE, FILL_LOOP, FILL_COUNT } FillOrder;

bool grid_allows_loop(SiteGrid grid, int node_count);

/* Falls back on FILL_READING where the grid does not allow the fill order. */
Pattern pattern_grid(Arena *arena, const Network *network, SiteGrid grid, FillOrder fill,
                     const int *walk);

/* Puts the first `count` nodes of the walk in a ring, and the rest beside it. `hub` is one of them
 * to put in the middle, or NONE. The top of the ring is a side if `flat_top`, and else a node. */
Pattern pattern_ring(Arena *arena, const Network *network, const int *walk, int count, int hub,
                     bool flat_top);

/* Hints keep their proportions, or only their order along each axis. */
typedef enum { HINTS_PROPORTIONS, HINTS_ORDER } HintReading;

/* Pins the nodes that have hints, amid open sites for the rest. Fails if there are not two
 * different hints, or if their proportions are wanted and are too extreme to draw. */
bool pattern_hinted(Arena *arena, const Network *network, HintReading reading, const int *walk,
                    Pattern *pattern);
