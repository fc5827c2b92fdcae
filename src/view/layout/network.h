/* A graph, with the edges at each node and the other facts that every stage of layout asks for.
 * It borrows the graph's arrays; the rest belongs to the arena given. */
#pragma once

#include "base/arena.h"
#include "view/layout/layout.h"

#include <stdbool.h>

/* The measurements of a drawing. */
enum {
    ARROW_OFFSET = 12, /* From the middle line of an edge to each of its arrows. */
    TIP_GAP = 7,       /* From a box to the arrows that meet it. */
    BOX_GAP = 32,      /* Between boxes. */
};

/* What must show of an arrow on each side of its label. */
static inline double arrow_stretch(const LayoutGraph *graph) {
    return graph->is_tight ? 18 : 40;
}

/* The most that a small network has. */
enum { SMALL_NODES = 150, SMALL_EDGES = 200 };

static inline bool is_small(const LayoutGraph *graph) {
    return graph->node_count <= SMALL_NODES && graph->edge_count <= SMALL_EDGES;
}

/* One end of an edge. */
typedef struct {
    int edge;
    int side;  /* 0 at the edge's `from`, 1 at its `to`. */
    int other; /* The node at the far end. */
} End;

typedef struct {
    End *ends; /* By `other`, then by `edge`: edges that join the same nodes are adjacent. */
    int degree;
} Junction;

typedef struct {
    LayoutGraph graph;
    Junction *junctions; /* One for each node. */
    Size box;            /* The average box. */
    Size pitch;          /* Between the centres of average neighbours, in a row and in a column. */
    bool is_small;       /* Whether there is time to test each edge against everything else. */
} Network;

Network network_create(Arena *arena, const LayoutGraph *graph);

/* The nodes depth first, which follows a chain or a ring along its length. Isolated ones last. */
int *network_walk(Arena *arena, const Network *network);
