#include "engine/search/node_arcs.h"

#include "csp/wide_arcs.h"

#include <stdlib.h>

static int compare_ranks(const void *left, const void *right) {
    const RankedArc *first = left;
    const RankedArc *second = right;
    return first->rank != second->rank ? first->rank - second->rank : first->arc - second->arc;
}

int sort_node_arcs(Search *search, const IntArray *arcs, ArcRanker *rank_of) {
    int count = 0;
    bool in_order = true;
    for (int i = 0; i < arcs->count; i++) {
        RankedArc ranked = {rank_of(search, arcs->items[i]), arcs->items[i]};
        if (ranked.rank != NONE) {
            in_order = in_order && (count == 0 || search->node_arcs[count - 1].rank <= ranked.rank);
            search->node_arcs[count++] = ranked;
        }
    }
    if (!in_order) {
        qsort(search->node_arcs, (size_t)count, sizeof(RankedArc), compare_ranks);
    }
    return count;
}

int depth_when_assigned(const Search *search, int arc) {
    const Problem *problem = search->run->problem;
    Arc ends = problem->arcs.items[arc];
    const int *others = ends.y == NONE ? wide_constraint(problem, arc)->scope : &ends.y;
    int count = ends.y == NONE ? wide_constraint(problem, arc)->arity : 1;
    int latest = 0;
    for (int i = 0; i < count; i++) {
        if (others[i] != ends.x && search->assigned_at[others[i]] == 0) {
            return NONE;
        }
        latest = others[i] == ends.x ? latest : max_int(latest, search->assigned_at[others[i]]);
    }
    return latest;
}
