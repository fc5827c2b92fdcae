/* A pattern is a tidy set of sites with a node seated at some of them. Only its shape matters:
 * spacing decides the size later. Its arrays belong to the arena it was made in. */
#pragma once

#include "base/array.h"
#include "view/layout/network.h"

#include <stdbool.h>

typedef struct {
    Point *sites;   /* In the order that file order should follow: as text reads, or clockwise. */
    int open_count; /* Nodes may move among this many sites. One seated beyond them is pinned. */
    int *seats;     /* The site of each node. */
    int *twins;     /* For each node, one that it should stay next to, or NONE. May be NULL. */
} Pattern;

/* A staggered grid has only the cells of one colour on a chessboard, half as far apart one way. */
typedef enum { GRID_PLAIN, GRID_STAGGERED_ROWS, GRID_STAGGERED_COLUMNS } GridKind;

typedef struct {
    GridKind kind;
    int columns, rows;
    int colour; /* 1 if it is staggered and lacks its top left cell. */
    double fit; /* An estimate of the scale at which it fits the room. */
} Grid;

typedef ARRAY(Grid) GridArray;

/* Lists the grids that can seat the graph, best fit first. Returns how many: at least one. */
GridArray grids_list(Arena *arena, const Network *network, Size room);

/* How to seat nodes on a plain grid: in file order, or along a walk that winds or comes back. */
typedef enum { SEAT_READING, SEAT_SNAKE, SEAT_LOOP, SEATING_COUNT } Seating;

bool grid_allows_loop(Grid grid, int node_count);

/* Falls back on SEAT_READING where the grid does not allow the seating. */
Pattern pattern_grid(Arena *arena, const Network *network, Grid grid, Seating seating,
                     const int *walk);

/* The first `count` nodes of the walk in a ring, and the rest beside it. `hub` is one of those
 * nodes to put in the middle, or NONE. The top of the ring is a side or else a node. */
Pattern pattern_ring(Arena *arena, const Network *network, const int *walk, int count, int hub,
                     bool flat_top);

/* Hints keep their proportions, or only their order along each axis. */
typedef enum { HINTS_PROPORTIONS, HINTS_ORDER } HintReading;

/* Pins the nodes that have hints, amid open sites for the rest. Fails if there are not two
 * different hints, or if their proportions are wanted and are too extreme to draw. */
bool pattern_hinted(Arena *arena, const Network *network, HintReading reading, const int *walk,
                    Pattern *pattern);
