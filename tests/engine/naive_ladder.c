#include "engine/naive_ladder.h"

#include "engine/ladder/ladder.h"

static Values with(Values values, int x, int a) {
    values.of[x] = a;
    return values;
}

/* Returns false unless all of the constraint's variables are assigned. */
static bool breaks(const Constraint *constraint, const Values *values) {
    int tuple[MAX_SAMPLE_ARITY];
    for (int i = 0; i < constraint->arity; i++) {
        tuple[i] = values->of[constraint->scope[i]];
        if (tuple[i] == NONE) {
            return false;
        }
    }
    return !constraint_allows(constraint, tuple);
}

static bool has_struck_pair(const LadderSample *sample, const Values *values) {
    for (int x = 0; sample->has_struck && x < sample->n; x++) {
        for (int y = 0; values->of[x] != NONE && y < x; y++) {
            if (values->of[y] != NONE && sample->struck[x][values->of[x]][y][values->of[y]]) {
                return true;
            }
        }
    }
    return false;
}

bool is_consistent(const LadderSample *sample, Values values, int narrowest, int widest) {
    for (int c = 0; c < sample->problem.constraints.count; c++) {
        const Constraint *constraint = &sample->problem.constraints.items[c];
        if (constraint->arity >= narrowest && constraint->arity <= widest &&
            breaks(constraint, &values)) {
            return false;
        }
    }
    return !has_struck_pair(sample, &values);
}

bool extends(const LadderSample *sample, Values values, int z, int narrowest, int widest) {
    FOR_EACH_VALUE (c, &sample->domains, z) {
        if (is_consistent(sample, with(values, z, c), narrowest, widest)) {
            return true;
        }
    }
    return false;
}

bool has_support(const LadderSample *sample, const Constraint *constraint, Values values) {
    for (int i = 0; i < constraint->arity; i++) {
        int y = constraint->scope[i];
        if (values.of[y] != NONE) {
            continue;
        }
        FOR_EACH_VALUE (b, &sample->domains, y) {
            if (has_support(sample, constraint, with(values, y, b))) {
                return true;
            }
        }
        return false;
    }
    return !breaks(constraint, &values);
}

bool is_on(const Constraint *constraint, int x) {
    bool found = false;
    for (int i = 0; i < constraint->arity; i++) {
        found |= constraint->scope[i] == x;
    }
    return found;
}

/* A support must pass the struck pairs and, with merging, the pair's constraints. */
static bool has_pair_support(const LadderSample *sample, int x, int a, int y) {
    return sample->domains.size[y] == 0 /* With y empty, each constraint fails by itself. */
           || extends(sample, with(NOTHING, x, a), y, 2, sample->merge ? 2 : 0);
}

static void judge_value(const LadderSample *sample, Truth *truth, int x, int a) {
    for (int c = 0; c < sample->problem.constraints.count; c++) {
        const Constraint *constraint = &sample->problem.constraints.items[c];
        if (is_on(constraint, x) && !has_support(sample, constraint, with(NOTHING, x, a))) {
            *(constraint->arity == 1 ? &truth->node_fails : &truth->arc_fails) = true;
        }
    }
    for (int y = 0; y < sample->n; y++) {
        truth->arc_fails |= y != x && !has_pair_support(sample, x, a, y);
    }
}

static void judge_assignment(const LadderSample *sample, Truth *truth, Values values, int size) {
    for (int z = 0; z < sample->n; z++) {
        if (values.of[z] == NONE) {
            truth->dead_end_of_size[size] |= !extends(sample, values, z, 1, MAX_SAMPLE_ARITY);
            truth->path_fails |= size == 2 && !extends(sample, values, z, 1, 2);
        } else if (size == sample->n) {
            truth->solvable = truth->in_solution[z][values.of[z]] = true;
        }
    }
}

/* Visits each consistent assignment that adds variables from `from` on. */
static void visit(const LadderSample *sample, Truth *truth, Values values, int size, int from) {
    if (!is_consistent(sample, values, 1, MAX_SAMPLE_ARITY)) {
        return;
    }
    judge_assignment(sample, truth, values, size);
    for (int x = from; x < sample->n; x++) {
        FOR_EACH_VALUE (a, &sample->domains, x) {
            visit(sample, truth, with(values, x, a), size + 1, x + 1);
        }
    }
}

Truth find_truth(const LadderSample *sample) {
    Truth truth = {0};
    for (int x = 0; x < sample->n; x++) {
        FOR_EACH_VALUE (a, &sample->domains, x) {
            judge_value(sample, &truth, x, a);
        }
    }
    visit(sample, &truth, NOTHING, 0, 0);
    return truth;
}

static bool is_k_consistent(const LadderSample *sample, const Truth *truth, int k) {
    return k > sample->n || !(truth->dead_end_of_size[k - 1] || (k == 1 && truth->node_fails));
}

bool is_strongly_consistent(const LadderSample *sample, const Truth *truth, int k) {
    return k == 0 ||
           (is_k_consistent(sample, truth, k) && is_strongly_consistent(sample, truth, k - 1));
}

bool truly_holds(const LadderSample *sample, const Truth *truth, int kind, int k) {
    const bool holds[RUNG_COUNT] = {!truth->node_fails,
                                    !truth->arc_fails,
                                    !truth->path_fails,
                                    is_k_consistent(sample, truth, k),
                                    is_strongly_consistent(sample, truth, k),
                                    is_strongly_consistent(sample, truth, sample->n)};
    return holds[kind];
}
