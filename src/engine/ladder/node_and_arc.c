/* The node and arc rungs, which ask of each value by itself whether a constraint supports it. */
#include "engine/ladder/decide_levels.h"

Rung decide_node(Partial *partial) {
    LadderWork *work = partial->work;
    Rung rung = rung_unrefuted(work);
    for (int c = 0; c < work->problem->constraints.count; c++) {
        const Constraint *constraint = &work->constraints[c];
        int x = constraint->scope[0];
        for (int i = 0; constraint->arity == 1 && i < work->values[x].count && !work->spent; i++) {
            int a = work->tuple[0] = work->values[x].items[i];
            if (check_tuple(work, c)) {
                continue;
            }
            partial_close(partial, value_id(work->problem, x, a));
            if (rung.ruling != RULING_NO) {
                rung = rung_refuted(work, FLAW_BREAKS_UNARY, x, a);
                rung.constraint = c;
            }
        }
    }
    return rung.ruling == RULING_NO ? rung : rung_unrefuted(work);
}

static bool pair_supports(LadderWork *work, const VariablePair *pair, int a) {
    const IntArray *values = &work->values[pair->y];
    for (int i = 0; i < values->count; i++) {
        if (pair_allows(work, pair, a, values->items[i])) {
            return true;
        }
    }
    return false;
}

/* Returns whether some value of x has no support, and if so fills in the rung. */
static bool refute_pair(LadderWork *work, VariablePair pair, Rung *rung) {
    if (pair.count == 0 && work->values[pair.y].count == 0) {
        return false; /* No constraint joins them, and y has no value to be in a struck pair. */
    }
    const IntArray *values = &work->values[pair.x];
    for (int i = 0; i < values->count && !work->spent; i++) {
        if (!pair_supports(work, &pair, values->items[i])) {
            *rung = rung_refuted(work, FLAW_NO_SUPPORT, pair.x, values->items[i]);
            rung->variable = pair.y;
            if (pair.count == 1 && !pair.struck) {
                rung->constraint = work->binary_on[pair.x].items[pair.first];
            }
            return true;
        }
    }
    return false;
}

/* Takes each constraint by itself, and the struck pairs as one more. */
static bool refute_parts(LadderWork *work, VariablePair whole, Rung *rung) {
    for (int i = 0; i < whole.count; i++) {
        if (refute_pair(work, (VariablePair){whole.x, whole.y, whole.first + i, 1, false}, rung)) {
            return true;
        }
    }
    return whole.struck && refute_pair(work, (VariablePair){whole.x, whole.y, 0, 0, true}, rung);
}

/* Tries every way to fill work->tuple from `place` on, but for the place that is `fixed`. */
static bool completes(LadderWork *work, int c, int fixed, int place) {
    const Constraint *constraint = &work->constraints[c];
    if (place == constraint->arity) {
        return check_tuple(work, c);
    }
    if (place == fixed) {
        return completes(work, c, fixed, place + 1);
    }
    const IntArray *values = &work->values[constraint->scope[place]];
    for (int i = 0; i < values->count; i++) {
        work->tuple[place] = values->items[i];
        if (!work_spend(work, 2) || completes(work, c, fixed, place + 1)) {
            return true;
        }
    }
    return false;
}

static bool refute_wide(LadderWork *work, int c, Rung *rung) {
    const Constraint *constraint = &work->constraints[c];
    for (int place = 0; place < constraint->arity; place++) {
        int x = constraint->scope[place];
        for (int i = 0; i < work->values[x].count && !work->spent; i++) {
            int a = work->tuple[place] = work->values[x].items[i];
            if (!completes(work, c, place, 0)) {
                *rung = rung_refuted(work, FLAW_NO_SUPPORT, x, a);
                rung->constraint = c;
                return true;
            }
        }
    }
    return false;
}

Rung decide_arc(LadderWork *work, bool merge) {
    Rung rung;
    for (int x = 0; x < work->n; x++) {
        for (VariablePair pair = pair_before_first(x);
             pair_next(work, &pair) && work_spend(work, 1);) {
            if (merge ? refute_pair(work, pair, &rung) : refute_parts(work, pair, &rung)) {
                return rung;
            }
        }
    }
    for (int c = 0; c < work->problem->constraints.count; c++) {
        if (work->constraints[c].arity > 2 && refute_wide(work, c, &rung)) {
            return rung;
        }
    }
    return rung_unrefuted(work);
}
