#include "support/naive_solver.h"

bool naive_satisfies(const Constraint *constraint, const int *assignment) {
    int tuple[MAX_ARITY];
    for (int i = 0; i < constraint->arity; i++) {
        tuple[i] = assignment[constraint->scope[i]];
    }
    return constraint_allows(constraint, tuple);
}

static bool same_variables(const Constraint *one, const Constraint *other) {
    return one->arity == 2 && other->arity == 2 &&
           ((one->scope[0] == other->scope[0] && one->scope[1] == other->scope[1]) ||
            (one->scope[0] == other->scope[1] && one->scope[1] == other->scope[0]));
}

static bool satisfies_with_twins(const Lesson *lesson, const Constraint *constraint,
                                 const int *assignment) {
    for (int c = 0; c < lesson->problem.constraints.count && lesson->merge; c++) {
        const Constraint *twin = &lesson->problem.constraints.items[c];
        if (same_variables(constraint, twin) && !naive_satisfies(twin, assignment)) {
            return false;
        }
    }
    return naive_satisfies(constraint, assignment);
}

typedef struct {
    const Lesson *lesson;
    bool *live;
    int *assignment;
} Sieve;

/* Whether the variables from `next` on, but for the one at `place`, can take values that suit. */
static bool can_complete(const Sieve *sieve, const Constraint *constraint, int place, int next) {
    const Problem *problem = &sieve->lesson->problem;
    next += next == place;
    if (next == constraint->arity) {
        return satisfies_with_twins(sieve->lesson, constraint, sieve->assignment);
    }
    int y = constraint->scope[next];
    for (int b = 0; b < domain_size(problem, y); b++) {
        sieve->assignment[y] = b;
        if (sieve->live[value_id(problem, y, b)] &&
            can_complete(sieve, constraint, place, next + 1)) {
            return true;
        }
    }
    return false;
}

static bool sift(const Sieve *sieve, const Constraint *constraint) {
    const Problem *problem = &sieve->lesson->problem;
    bool changed = false;
    for (int place = 0; place < constraint->arity; place++) {
        int x = constraint->scope[place];
        for (int a = 0; a < domain_size(problem, x); a++) {
            bool *live = &sieve->live[value_id(problem, x, a)];
            sieve->assignment[x] = a;
            if (*live && !can_complete(sieve, constraint, place, 0)) {
                *live = false;
                changed = true;
            }
        }
    }
    return changed;
}

static bool has_empty_domain(const Problem *problem, const bool *live) {
    for (int x = 0; x < problem->variables.count; x++) {
        int left = 0;
        for (int a = 0; a < domain_size(problem, x); a++) {
            left += live[value_id(problem, x, a)];
        }
        if (left == 0) {
            return true;
        }
    }
    return false;
}

static bool is_kept(const Decision *decisions, int count, int x, int a) {
    for (int i = 0; i < count; i++) {
        if (decisions[i].x == x && (a < decisions[i].low || a > decisions[i].high)) {
            return false;
        }
    }
    return true;
}

const bool *naive_fixpoint(const Lesson *lesson, Arena *arena) {
    return naive_fixpoint_after(lesson, NULL, 0, arena);
}

const bool *naive_fixpoint_after(const Lesson *lesson, const Decision *decisions, int count,
                                 Arena *arena) {
    const Problem *problem = &lesson->problem;
    Sieve sieve = {lesson, ARENA_NEW(arena, bool, problem->value_count),
                   ARENA_NEW(arena, int, problem->variables.count)};
    for (int x = 0; x < problem->variables.count; x++) {
        for (int a = 0; a < domain_size(problem, x); a++) {
            sieve.live[value_id(problem, x, a)] = is_kept(decisions, count, x, a);
        }
    }
    for (bool changed = true; changed;) {
        changed = false;
        for (int c = 0; c < problem->constraints.count; c++) {
            changed |= sift(&sieve, &problem->constraints.items[c]);
        }
    }
    return has_empty_domain(problem, sieve.live) ? NULL : sieve.live;
}

bool naive_is_solution(const Problem *problem, const int *assignment) {
    for (int c = 0; c < problem->constraints.count; c++) {
        if (!naive_satisfies(&problem->constraints.items[c], assignment)) {
            return false;
        }
    }
    return true;
}

/* Counts like an odometer. False once it has come round to the start. */
static bool advance(const Problem *problem, int *assignment) {
    for (int x = 0; x < problem->variables.count; x++) {
        if (++assignment[x] < domain_size(problem, x)) {
            return true;
        }
        assignment[x] = 0;
    }
    return false;
}

Solutions naive_solutions(const Problem *problem, Arena *arena) {
    Solutions solutions = {0, ARENA_NEW(arena, bool, problem->value_count)};
    int *assignment = ARENA_NEW(arena, int, problem->variables.count);
    do {
        if (naive_is_solution(problem, assignment)) {
            solutions.count++;
            for (int x = 0; x < problem->variables.count; x++) {
                solutions.uses[value_id(problem, x, assignment[x])] = true;
            }
        }
    } while (advance(problem, assignment));
    return solutions;
}

/* Whether the assignment satisfies the constraint c, or with merged edges, all on its variables. */
static bool satisfies_edge(const Problem *problem, int c, int x, int y, const int *assignment) {
    for (int k = 0; k < problem->constraints.count; k++) {
        const Constraint *other = &problem->constraints.items[k];
        int last = other->scope[other->arity - 1];
        bool same_scope =
            min_int(other->scope[0], last) == x && max_int(other->scope[0], last) == y;
        if (same_scope && (k == c || problem->merged) && !naive_satisfies(other, assignment)) {
            return false;
        }
    }
    return true;
}

/* Removes from the constraint's earlier variable what its later one does not support. */
static bool remove_unsupported(const Problem *problem, int c, bool *gone, int *assignment) {
    const Constraint *constraint = &problem->constraints.items[c];
    int x = min_int(constraint->scope[0], constraint->scope[constraint->arity - 1]);
    int y = max_int(constraint->scope[0], constraint->scope[constraint->arity - 1]);
    bool changed = false;
    for (int a = 0; a < domain_size(problem, x); a++) {
        bool is_supported = false;
        for (int b = 0; b < domain_size(problem, y); b++) {
            assignment[y] = b;
            assignment[x] = a;
            is_supported |=
                !gone[value_id(problem, y, b)] && satisfies_edge(problem, c, x, y, assignment);
        }
        changed |= !is_supported && !gone[value_id(problem, x, a)];
        gone[value_id(problem, x, a)] |= !is_supported;
    }
    return changed;
}

const bool *naive_directional_removals(const Problem *problem, Arena *arena) {
    bool *gone = ARENA_NEW(arena, bool, problem->value_count);
    int *assignment = ARENA_NEW(arena, int, problem->variables.count);
    for (bool changed = true; changed;) {
        changed = false;
        for (int c = 0; c < problem->constraints.count; c++) {
            changed |= remove_unsupported(problem, c, gone, assignment);
        }
    }
    return gone;
}
