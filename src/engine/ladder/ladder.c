/* Puts the questions in order, shares out the work, and lets one answer settle another.
 *
 * Above the arc rung every counter-example is a dead end: a consistent assignment that some other
 * variable cannot join. One of j − 1 variables refutes j-consistency, strong k-consistency for each
 * k ≥ j, and global consistency. So the smallest dead end decides both of the top rungs. */
#include "engine/ladder/ladder.h"

#include "engine/ladder/decide_levels.h"

#include <assert.h>

/* The work is dealt in shares, and what a question leaves goes to the next. The node rung, the
 * global rung and the solutions have two each; the arc, path and k rungs have one. */
enum { SHARES = 9 };

static const Rung HOLDS = {.ruling = RULING_YES, .variable = NONE, .constraint = NONE};
static const Rung UNDECIDED = {.ruling = RULING_TOO_LARGE, .variable = NONE, .constraint = NONE};

static bool fails(Rung rung) {
    return rung.ruling == RULING_NO;
}

/* Given node consistency, a value with no support in a neighbour is a dead end by itself. */
static Rung dead_end_of_arc(Rung arc) {
    if (!fails(arc) || arc.variable == NONE) {
        return UNDECIDED;
    }
    arc.flaw = FLAW_DEAD_END;
    arc.constraint = NONE;
    return arc;
}

/* A dead end of a rung that `known` implies is one of `known` too. The smaller is kept. */
static Rung refined(Rung known, Rung implied) {
    bool smaller = !fails(known) || implied.assignment.count < known.assignment.count;
    return fails(implied) && smaller ? implied : known;
}

/* Path consistency is 3-consistency that sees no constraint on more than two variables. */
static Rung decide_path(Partial *partial) {
    int widest = partial->widest;
    partial->widest = 2;
    Rung rung = decide_extension(partial, 2, 2);
    partial->widest = widest;
    return rung;
}

/* Tries ever larger dead ends, short of the one that `global` has. Returns the largest j for which
 * the problem is then known to be strongly j-consistent. */
static int find_strength(Partial *partial, Rung *global) {
    int n = partial->work->n;
    if (global->ruling == RULING_YES) {
        return n;
    }
    for (int size = 0; size < n; size++) {
        if (fails(*global) && global->assignment.count == size) {
            return size;
        }
        Rung smallest = decide_extension(partial, 0, size);
        if (smallest.ruling != RULING_YES) {
            *global = refined(*global, smallest);
            return size;
        }
    }
    *global = HOLDS;
    return n;
}

static int decide_global(Ladder *ladder, Partial *partial, int share) {
    Rung *global = &ladder->rungs[RUNG_GLOBAL];
    if (fails(ladder->rungs[RUNG_NODE])) {
        work_grant(partial->work, 2 * share);
        *global = ladder->rungs[RUNG_NODE];
        return 0;
    }
    work_grant(partial->work, share);
    *global = refined(dead_end_of_arc(ladder->rungs[RUNG_ARC]), ladder->rungs[RUNG_PATH]);
    if (!fails(*global)) {
        *global = decide_extension(partial, 0, partial->work->n);
    }
    work_grant(partial->work, share);
    return find_strength(partial, global);
}

static Rung decide_k(const Ladder *ladder, Partial *partial, int strength) {
    Rung global = ladder->rungs[RUNG_GLOBAL];
    int k = ladder->k;
    if (k <= strength || k > partial->work->n) {
        return HOLDS;
    }
    if (k == 1 && global.flaw == FLAW_BREAKS_UNARY) {
        return global;
    }
    if (global.flaw == FLAW_DEAD_END && global.assignment.count == k - 1) {
        return global;
    }
    return decide_extension(partial, k - 1, k - 1);
}

static Rung decide_strong_k(const Ladder *ladder, int strength, int n) {
    Rung global = ladder->rungs[RUNG_GLOBAL];
    if (min_int(ladder->k, n) <= strength) {
        return HOLDS;
    }
    if (global.flaw == FLAW_BREAKS_UNARY ||
        (fails(global) && global.assignment.count < ladder->k)) {
        return global;
    }
    return ladder->k == strength + 1 && ladder->rungs[RUNG_K].ruling == RULING_YES ? HOLDS
                                                                                   : UNDECIDED;
}

static void decide_upper_rungs(Ladder *ladder, Partial *partial, Ruling *in_solution, int share) {
    LadderWork *work = partial->work;
    Rung *rungs = ladder->rungs;
    work_grant(work, share);
    rungs[RUNG_PATH] = decide_path(partial);
    int strength = decide_global(ladder, partial, share);
    work_grant(work, 2 * share);
    ladder->solvable = decide_solutions(partial, in_solution);
    /* Last, so that the work left for the others does not depend on k. */
    work_grant(work, share);
    rungs[RUNG_K] = decide_k(ladder, partial, strength);
    if (rungs[RUNG_GLOBAL].flaw != FLAW_BREAKS_UNARY) {
        rungs[RUNG_GLOBAL] = refined(rungs[RUNG_GLOBAL], rungs[RUNG_K]);
    }
    rungs[RUNG_STRONG_K] = decide_strong_k(ladder, strength, work->n);
}

/* In a globally consistent problem each consistent assignment grows into a solution. */
static void follow_from_global(Ladder *ladder, Ruling *in_solution, int value_count) {
    for (int kind = 0; kind < RUNG_COUNT; kind++) {
        ladder->rungs[kind] = HOLDS;
    }
    ladder->solvable = RULING_YES;
    for (int value = 0; value < value_count; value++) {
        in_solution[value] = RULING_YES;
    }
}

static void list_values(Ladder *ladder, const LadderWork *work, const Ruling *in_solution,
                        Arena *arena) {
    for (int x = 0; x < work->n; x++) {
        for (int i = 0; i < work->values[x].count; i++) {
            int value = left_id(work, x, i);
            if (in_solution[value] == RULING_NO) {
                ARRAY_PUSH(arena, &ladder->in_no_solution, value);
            } else if (in_solution[value] == RULING_TOO_LARGE) {
                ARRAY_PUSH(arena, &ladder->undecided, value);
            }
        }
    }
}

static IntArray copy_of(IntArray values, Arena *arena) {
    IntArray copy = {0};
    for (int i = 0; i < values.count; i++) {
        ARRAY_PUSH(arena, &copy, values.items[i]);
    }
    return copy;
}

Ladder ladder_decide(const Problem *problem, const Domains *domains, LadderOptions options,
                     Arena *arena) {
    assert(options.k >= 1 && options.work_limit >= 0);
    int share = (options.work_limit > 0 ? options.work_limit : MAX_LADDER_WORK) / SHARES;
    Arena *scratch = arena_create();
    LadderWork work = work_create(scratch, problem, domains, options.struck);
    Partial partial = partial_create(&work);
    Ruling *in_solution = ARENA_NEW(scratch, Ruling, problem->value_count);
    Ladder ladder = {.k = options.k, .solvable = RULING_TOO_LARGE};
    for (int kind = 0; kind < RUNG_COUNT; kind++) {
        ladder.rungs[kind] = UNDECIDED;
    }

    work_grant(&work, 2 * share);
    ladder.rungs[RUNG_NODE] = decide_node(&partial);
    bool knows_consistent_values = !work.spent;
    work_grant(&work, share);
    ladder.rungs[RUNG_ARC] = decide_arc(&work, options.merge);
    if (knows_consistent_values) {
        decide_upper_rungs(&ladder, &partial, in_solution, share);
    } else {
        ladder.rungs[RUNG_STRONG_K] = ladder.rungs[RUNG_GLOBAL] = ladder.rungs[RUNG_NODE];
    }
    if (ladder.rungs[RUNG_GLOBAL].ruling == RULING_YES) {
        follow_from_global(&ladder, in_solution, problem->value_count);
    }

    list_values(&ladder, &work, in_solution, arena);
    for (int kind = 0; kind < RUNG_COUNT; kind++) {
        ladder.rungs[kind].assignment = copy_of(ladder.rungs[kind].assignment, arena);
    }
    arena_destroy(scratch);
    return ladder;
}
