#include "engine/ladder/partial_assignment.h"

#include <assert.h>

enum { ASSIGNING_STEPS = 12 };

Partial partial_create(LadderWork *work) {
    Partial partial = {.work = work,
                       .widest = work->n,
                       .value = ARENA_NEW(work->arena, int, work->n),
                       .open = ARENA_NEW(work->arena, bool, work->problem->value_count),
                       .open_count = ARENA_NEW(work->arena, int, work->n),
                       .closed = ARENA_NEW(work->arena, int, work->problem->value_count),
                       .closed_before = ARENA_NEW(work->arena, int, work->n)};
    for (int x = 0; x < work->n; x++) {
        partial.value[x] = NONE;
        partial.open_count[x] = work->values[x].count;
        for (int i = 0; i < work->values[x].count; i++) {
            partial.open[left_id(work, x, i)] = true;
        }
    }
    return partial;
}

void partial_close(Partial *partial, int value) {
    if (partial->open[value]) {
        partial->open[value] = false;
        partial->open_count[partial->work->owner[value]]--;
        partial->closed[partial->closed_count++] = value;
    }
}

/* Copies the assignment into work->tuple. Returns the one place that it leaves unfilled, or
 * NONE if there is not exactly one. */
static int fill_tuple(const Partial *partial, const Constraint *constraint) {
    int gap = NONE;
    for (int i = 0; i < constraint->arity; i++) {
        partial->work->tuple[i] = partial->value[constraint->scope[i]];
        if (partial->work->tuple[i] == NONE) {
            if (gap != NONE) {
                return NONE;
            }
            gap = i;
        }
    }
    return gap;
}

static void check_forward(Partial *partial, int c) {
    LadderWork *work = partial->work;
    const Constraint *constraint = &work->constraints[c];
    if (!work_spend(work, 2 * constraint->arity) || constraint->arity > partial->widest) {
        return;
    }
    int gap = fill_tuple(partial, constraint);
    if (gap == NONE) {
        return;
    }
    int y = constraint->scope[gap];
    for (int i = 0; i < work->values[y].count && work_spend(work, 1); i++) {
        int b = work->tuple[gap] = work->values[y].items[i];
        if (partial_is_open(partial, y, b) && !check_tuple(work, c)) {
            partial_close(partial, value_id(work->problem, y, b));
        }
    }
}

bool partial_assign(Partial *partial, int x, int a) {
    LadderWork *work = partial->work;
    assert(partial->value[x] == NONE && partial_is_open(partial, x, a));
    partial->value[x] = a;
    partial->size++;
    partial->closed_before[x] = partial->closed_count;
    const IntArray *conflicts = conflicts_of(work, value_id(work->problem, x, a));
    for (int i = 0; conflicts && i < conflicts->count; i++) {
        partial_close(partial, conflicts->items[i]);
    }
    for (int i = 0; i < work->wide_on[x].count && !work->spent; i++) {
        check_forward(partial, work->wide_on[x].items[i]);
    }
    int closed = partial->closed_count - partial->closed_before[x];
    return work_spend(work, ASSIGNING_STEPS + 3 * closed);
}

void partial_reopen(Partial *partial, int closed_count) {
    while (partial->closed_count > closed_count) {
        int value = partial->closed[--partial->closed_count];
        partial->open[value] = true;
        partial->open_count[partial->work->owner[value]]++;
    }
}

void partial_undo(Partial *partial, int x) {
    partial_reopen(partial, partial->closed_before[x]);
    partial->value[x] = NONE;
    partial->size--;
}
