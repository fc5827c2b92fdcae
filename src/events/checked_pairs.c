#include "events/checked_pairs.h"

#include "csp/wide_arcs.h"

int64_t pairs_on_arcs(const Problem *problem) {
    int64_t pairs = 0;
    for (int i = 0; i < 2 * problem->edges.count; i++) {
        Arc arc = problem->arcs.items[i];
        pairs += (int64_t)domain_size(problem, arc.x) * domain_size(problem, arc.y);
    }
    return pairs;
}

CheckedPairs checked_pairs_create(Arena *arena, const Problem *problem) {
    return (CheckedPairs){arena, problem, ARENA_NEW(arena, uint8_t *, problem->arcs.count), 1};
}

bool checked_pairs_add(CheckedPairs *pairs, Event check) {
    Arc arc = pairs->problem->arcs.items[check.subject];
    size_t columns = (size_t)candidate_count(pairs->problem, check.subject);
    if (!pairs->bits[check.subject]) {
        size_t rows = (size_t)domain_size(pairs->problem, arc.x);
        pairs->bits[check.subject] = ARENA_NEW(pairs->arena, uint8_t, rows * columns / 8 + 1);
    }
    size_t pair = (size_t)check.a * columns + (size_t)(check.b / pairs->span);
    uint8_t *byte = &pairs->bits[check.subject][pair / 8];
    uint8_t bit = (uint8_t)(1U << pair % 8);
    bool seen = (*byte & bit) != 0;
    *byte |= bit;
    return seen;
}
