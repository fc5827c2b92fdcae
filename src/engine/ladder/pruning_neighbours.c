#include "engine/ladder/pruning_neighbours.h"

#include <stdlib.h>
#include <string.h>

enum { SORTING_STEPS = 40 }; /* For each blocker. */

Blockers blockers_create(const LadderWork *work) {
    Blockers blockers = {.items = ARENA_NEW(work->arena, Blocker, work->n),
                         .place = ARENA_NEW(work->arena, int, work->n),
                         .sum_before = ARENA_NEW(work->arena, int64_t, work->n + 1),
                         .closes = ARENA_NEW(work->arena, int, work->problem->value_count),
                         .last_blocker = ARENA_NEW(work->arena, int, work->problem->value_count)};
    for (int y = 0; y < work->n; y++) {
        blockers.place[y] = NONE;
    }
    return blockers;
}

static void forget(Blockers *blockers, const Problem *problem) {
    for (; blockers->count > 0; blockers->count--) {
        int y = blockers->items[blockers->count - 1].y;
        blockers->place[y] = NONE;
        memset(&blockers->closes[value_id(problem, y, 0)], 0,
               (size_t)domain_size(problem, y) * sizeof *blockers->closes);
    }
}

static Blocker *blocker(Blockers *blockers, LadderWork *work, int y, int most_closed) {
    if (blockers->place[y] == NONE) {
        work_spend(work, SORTING_STEPS + domain_size(work->problem, y));
        blockers->place[y] = blockers->count;
        blockers->items[blockers->count++] = (Blocker){.y = y};
    }
    Blocker *found = &blockers->items[blockers->place[y]];
    found->most_closed = max_int(found->most_closed, most_closed);
    return found;
}

static void gather_binary(Blockers *blockers, const Partial *partial, int z) {
    LadderWork *work = partial->work;
    for (int i = 0; i < work->values[z].count && work_spend(work, 1); i++) {
        int value = left_id(work, z, i);
        const IntArray *conflicts = partial->open[value] ? conflicts_of(work, value) : NULL;
        for (int j = 0; conflicts && j < conflicts->count && work_spend(work, 3); j++) {
            int other = conflicts->items[j];
            if (partial->open[other]) {
                blocker(blockers, work, work->owner[other], ++blockers->closes[other]);
            }
        }
    }
}

static void gather_wide(Blockers *blockers, const Partial *partial, int z, int most) {
    LadderWork *work = partial->work;
    for (int i = 0; i < work->wide_on[z].count; i++) {
        const Constraint *wide = &work->constraints[work->wide_on[z].items[i]];
        if (!work_spend(work, wide->arity) || wide->arity > min_int(partial->widest, most + 1)) {
            continue;
        }
        for (int place = 0; place < wide->arity; place++) {
            if (wide->scope[place] != z) {
                blocker(blockers, work, wide->scope[place], partial->open_count[z])->wide = true;
            }
        }
    }
}

static int by_most_closed(const void *left, const void *right) {
    const Blocker *a = left;
    const Blocker *b = right;
    return a->most_closed != b->most_closed ? b->most_closed - a->most_closed : a->y - b->y;
}

static void find_last_blockers(Blockers *blockers, const Partial *partial, int z, int last_wide) {
    const LadderWork *work = partial->work;
    for (int i = 0; i < work->values[z].count; i++) {
        int value = left_id(work, z, i);
        const IntArray *conflicts = &work->conflicts[value];
        int last = last_wide;
        for (int j = 0; partial->open[value] && j < conflicts->count; j++) {
            if (partial->open[conflicts->items[j]]) {
                last = max_int(last, blockers->place[work->owner[conflicts->items[j]]]);
            }
        }
        blockers->last_blocker[value] = last;
    }
}

bool blockers_gather(Blockers *blockers, const Partial *partial, int z, int most) {
    forget(blockers, partial->work->problem);
    gather_binary(blockers, partial, z);
    gather_wide(blockers, partial, z, most);
    if (partial->work->spent) {
        return false;
    }
    qsort(blockers->items, (size_t)blockers->count, sizeof *blockers->items, by_most_closed);
    int last_wide = NONE;
    for (int i = 0; i < blockers->count; i++) {
        blockers->place[blockers->items[i].y] = i;
        blockers->sum_before[i + 1] = blockers->sum_before[i] + blockers->items[i].most_closed;
        last_wide = blockers->items[i].wide ? i : last_wide;
    }
    find_last_blockers(blockers, partial, z, last_wide);
    return true;
}

int64_t blockers_reach(const Blockers *blockers, int index, int count) {
    int end = min_int(index + count, blockers->count);
    return blockers->sum_before[end] - blockers->sum_before[index];
}
