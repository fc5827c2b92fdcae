#include "view/layout/adjacency.h"

static Junction *empty_junctions(Arena *arena, const LayoutGraph *graph) {
    Junction *junctions = ARENA_NEW(arena, Junction, graph->node_count);
    for (int i = 0; i < graph->edge_count; i++) {
        junctions[graph->edges[i].from].degree++;
        junctions[graph->edges[i].to].degree++;
    }
    for (int i = 0; i < graph->node_count; i++) {
        junctions[i] = (Junction){ARENA_NEW(arena, End, junctions[i].degree), 0};
    }
    return junctions;
}

static void attach(Junction *junction, End end) {
    junction->ends[junction->degree++] = end;
}

/* Listing each node's ends at their far nodes, node by node, sorts them in linear time. */
static Junction *sorted_junctions(Arena *arena, const LayoutGraph *graph) {
    Junction *unsorted = empty_junctions(arena, graph);
    for (int i = 0; i < graph->edge_count; i++) {
        LayoutEdge edge = graph->edges[i];
        attach(&unsorted[edge.from], (End){i, 0, edge.to});
        attach(&unsorted[edge.to], (End){i, 1, edge.from});
    }
    Junction *sorted = empty_junctions(arena, graph);
    for (int node = 0; node < graph->node_count; node++) {
        for (int i = 0; i < unsorted[node].degree; i++) {
            End end = unsorted[node].ends[i];
            attach(&sorted[end.other], (End){end.edge, 1 - end.side, node});
        }
    }
    return sorted;
}

static Size average_box(const LayoutGraph *graph) {
    Size box = {0, 0};
    for (int i = 0; i < graph->node_count; i++) {
        box.width += graph->nodes[i].size.width / graph->node_count;
        box.height += graph->nodes[i].size.height / graph->node_count;
    }
    return box;
}

static Size average_gap(const LayoutGraph *graph) {
    double bare = graph->edge_count > 0 ? 2 * (TIP_GAP + arrow_stretch(graph)) : BOX_GAP;
    Size gap = {bare, bare};
    for (int i = 0; i < graph->edge_count; i++) {
        gap.width += graph->edges[i].label.width / graph->edge_count;
        gap.height += graph->edges[i].label.height / graph->edge_count;
    }
    return gap;
}

Network network_create(Arena *arena, const LayoutGraph *graph) {
    Size box = average_box(graph);
    Size gap = average_gap(graph);
    return (Network){
        .graph = *graph,
        .junctions = sorted_junctions(arena, graph),
        .box = box,
        .pitch = {box.width + gap.width, box.height + gap.height},
        .is_small = is_small(graph),
    };
}

typedef struct {
    int *order;
    int count;
    bool *seen;
    int *stack; /* A long chain would overflow the call stack. */
} NodeWalk;

static void walk_from(NodeWalk *walk, const Network *network, int root) {
    int depth = 0;
    walk->stack[depth++] = root;
    while (depth > 0) {
        int node = walk->stack[--depth];
        if (walk->seen[node]) {
            continue;
        }
        walk->seen[node] = true;
        walk->order[walk->count++] = node;
        for (int i = network->junctions[node].degree - 1; i >= 0; i--) {
            walk->stack[depth++] = network->junctions[node].ends[i].other;
        }
    }
}

int *network_walk(Arena *arena, const Network *network) {
    int count = network->graph.node_count;
    NodeWalk walk = {
        .order = ARENA_NEW(arena, int, count),
        .seen = ARENA_NEW(arena, bool, count),
        .stack = ARENA_NEW(arena, int, 2 * network->graph.edge_count + 1),
    };
    /* Start from the ends of chains, then from whatever has edges, then from the rest. */
    for (int pass = 0; pass < 3; pass++) {
        for (int node = 0; node < count; node++) {
            int degree = network->junctions[node].degree;
            if (degree == 1 || (pass == 1 && degree > 0) || pass == 2) {
                walk_from(&walk, network, node);
            }
        }
    }
    return walk.order;
}
