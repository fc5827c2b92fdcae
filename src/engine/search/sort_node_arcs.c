/* Sorts the arcs that backtracking or forward checking deals with at one node. */
#include "engine/search/search.h"

#include "events/event_subject.h"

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
    ArcScope others = supporting_variables(problem, arc);
    int latest = 0;
    for (int i = 0; i < others.count; i++) {
        if (others.items[i] == problem->arcs.items[arc].x) {
            continue;
        }
        if (search->assigned_at[others.items[i]] == 0) {
            return NONE;
        }
        latest = max_int(latest, search->assigned_at[others.items[i]]);
    }
    return latest;
}
