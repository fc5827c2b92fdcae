/* Paths of a completed graph: an edge (x, y), and a third variable z by way of which its pairs
 * must be supported. Owns no memory. */
#pragma once

#include "csp/problem.h"

typedef struct {
    int edge;
    int x, y, z;
} Path;

/* Paths are numbered below this, with gaps. It is 0 unless the graph is completed. */
static inline int path_limit(const Problem *problem) {
    return problem->path_limit;
}

static inline int path_id(const Problem *problem, int edge, int z) {
    return edge * problem->variables.count + z;
}

static inline Path path_of(const Problem *problem, int id) {
    int edge = id / problem->variables.count;
    return (Path){edge, problem->edges.items[edge].x, problem->edges.items[edge].y,
                  id % problem->variables.count};
}
