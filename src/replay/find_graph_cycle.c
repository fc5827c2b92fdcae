/* Finds a cycle in the constraint graph, with a union-find forest. */
#include "replay/state.h"

static int root_of(int *parent, int node) {
    while (parent[node] != node) {
        node = parent[node] = parent[parent[node]];
    }
    return node;
}

/* The nodes are variables and constraints, and each arc links one of each. */
bool has_cycle_left(const State *state, Arena *arena) {
    const Problem *problem = state->problem;
    int nodes = problem->variables.count + problem->edges.count + problem->wide.count;
    int *parent = ARENA_NEW(arena, int, nodes);
    for (int node = 0; node < nodes; node++) {
        parent[node] = node;
    }
    for (int arc = 0; arc < problem->arcs.count; arc++) {
        Arc ends = problem->arcs.items[arc];
        if (state->size[ends.x] > 1) {
            int variable = root_of(parent, ends.x);
            int constraint = root_of(parent, problem->variables.count + ends.relation);
            if (variable == constraint) {
                return true;
            }
            parent[variable] = constraint;
        }
    }
    return false;
}
