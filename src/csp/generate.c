#include "csp/generate.h"

#include "base/random.h"
#include "csp/formula/formula.h"

#include <assert.h>
#include <math.h>

static Problem unconstrained(Arena *arena, int n, int d) {
    assert(n >= 1 && d >= 1);
    Value *values = ARENA_NEW(arena, Value, d);
    for (int a = 0; a < d; a++) {
        values[a] = (Value){.text = arena_printf(arena, "%d", a), .is_number = true, .number = a};
    }
    Problem problem = {0};
    for (int x = 1; x <= n; x++) {
        ARRAY_PUSH(arena, &problem.variables,
                   (Variable){.name = arena_printf(arena, "x%d", x), .values = values, .size = d});
    }
    return problem;
}

static void add_formula(FormulaReader *reader, const char *text) {
    formula_add(reader, text);
    assert(!reader->error);
}

Problem generate_domino(Arena *arena, int n, int d) {
    assert(n >= 2);
    Problem problem = unconstrained(arena, n, d);
    Arena *scratch = arena_create();
    FormulaReader reader = formula_reader(&problem, arena, scratch);
    for (int x = 1; x < n; x++) {
        add_formula(&reader, arena_printf(scratch, "x%d = x%d", x, x + 1));
    }
    add_formula(&reader, arena_printf(scratch, "x1 + 1 = x%d or (x1 = %d and x%d = %d)", n, d - 1,
                                      n, d - 1));
    arena_destroy(scratch);
    problem_link(&problem, arena, true);
    return problem;
}

/* Selection sampling: it picks `wanted` items out of `left`, uniformly, deciding on each in
 * turn. */
typedef struct {
    int wanted, left;
} RandomSubset;

static bool picks_next(RandomSubset *sample, Random *random) {
    bool picked = random_below(random, sample->left--) < sample->wanted;
    sample->wanted -= picked;
    return picked;
}

static void add_random_table(Problem *problem, Arena *arena, const int *scope, RandomModel model,
                             Random *random) {
    int pairs = model.d * model.d;
    int forbidden = (int)lround(model.tightness * pairs);
    RandomSubset sample = {forbidden, pairs};
    Arena *scratch = arena_create();
    int *tuples = ARENA_NEW(scratch, int, 2 * (size_t)forbidden);
    int filled = 0;
    for (int pair = 0; pair < pairs; pair++) {
        if (picks_next(&sample, random)) {
            tuples[filled++] = pair / model.d;
            tuples[filled++] = pair % model.d;
        }
    }
    ARRAY_PUSH(
        arena, &problem->constraints,
        constraint_from_table(arena, problem->variables.items, scope, 2, tuples, forbidden, false));
    arena_destroy(scratch);
}

Problem generate_random(Arena *arena, RandomModel model) {
    Problem problem = unconstrained(arena, model.n, model.d);
    Random random = {model.seed};
    RandomSubset edges = {model.edges, (int)((int64_t)model.n * (model.n - 1) / 2)};
    assert(edges.wanted <= edges.left && model.tightness >= 0 && model.tightness <= 1);
    for (int x = 0; x < model.n; x++) {
        for (int y = x + 1; y < model.n; y++) {
            if (picks_next(&edges, &random)) {
                add_random_table(&problem, arena, (const int[]){x, y}, model, &random);
            }
        }
    }
    problem_link(&problem, arena, true);
    return problem;
}
