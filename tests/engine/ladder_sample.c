#include "engine/ladder_sample.h"

#include "base/random.h"

static void add_table(LadderSample *sample, Arena *arena, Random *random, int arity,
                      double tightness) {
    int scope[MAX_SAMPLE_VARIABLES] = {0, 1, 2, 3, 4, 5};
    int tuples = 1;
    for (int i = 0; i < arity; i++) {
        int other = i + random_below(random, sample->n - i);
        int x = scope[other];
        scope[other] = scope[i];
        scope[i] = x;
        tuples *= domain_size(&sample->problem, x);
    }
    IntArray rows = {0};
    for (int tuple = 0; tuple < tuples; tuple++) {
        bool forbidden = random_fraction(random) < tightness;
        for (int i = 0, rest = tuple; forbidden && i < arity; i++) {
            int size = domain_size(&sample->problem, scope[i]);
            ARRAY_PUSH(arena, &rows, rest % size);
            rest /= size;
        }
    }
    ARRAY_PUSH(arena, &sample->problem.constraints,
               constraint_from_table(arena, sample->problem.variables.items, scope, arity,
                                     rows.items, rows.count / arity, false));
}

static void add_constraints(LadderSample *sample, Arena *arena, Random *random) {
    static const int arities[] = {2, 2, 2, 2, 1, 3, 3, 4};
    int kinds = random_below(random, 2) ? COUNT_OF(arities) : 4;
    double tightness = 0.05 + 0.35 * random_fraction(random);
    for (int count = random_below(random, 2 * sample->n + 1); count > 0; count--) {
        add_table(sample, arena, random, min_int(sample->n, arities[random_below(random, kinds)]),
                  tightness);
    }
}

static void strike_pairs(LadderSample *sample, Random *random) {
    for (int count = random_below(random, 8); count > 0; count--) {
        int x = random_below(random, sample->n);
        int y = random_below(random, sample->n);
        int a = random_below(random, domain_size(&sample->problem, x));
        int b = random_below(random, domain_size(&sample->problem, y));
        sample->struck[x][a][y][b] = sample->struck[y][b][x][a] = x != y;
    }
}

LadderSample *ladder_sample(int seed, Arena *arena) {
    static const Value values[MAX_SAMPLE_VALUES] = {
        {.text = "a"}, {.text = "b"}, {.text = "c"}, {.text = "d"}};
    Random random = {(uint64_t)seed};
    LadderSample *sample = ARENA_NEW(arena, LadderSample, 1);
    sample->n = seed % 50 == 0 ? 1 : 2 + random_below(&random, MAX_SAMPLE_VARIABLES - 1);
    sample->merge = seed % 2 == 0;
    sample->has_struck = seed % 3 == 0;
    for (int x = 0; x < sample->n; x++) {
        int size = 2 + random_below(&random,
                                    sample->n == MAX_SAMPLE_VARIABLES ? 2 : MAX_SAMPLE_VALUES - 1);
        ARRAY_PUSH(arena, &sample->problem.variables,
                   (Variable){.name = "x", .values = values, .size = size});
    }
    /* Linked before it has constraints: the ladder needs the values numbered, and no arcs. */
    problem_link(&sample->problem, arena, sample->merge);
    add_constraints(sample, arena, &random);
    if (sample->has_struck) {
        strike_pairs(sample, &random);
    }
    sample->domains = domains_create(arena, &sample->problem);
    double loss = random_below(&random, 2) * 0.2;
    for (int x = 0; x < sample->n; x++) {
        for (int a = 0; a < domain_size(&sample->problem, x); a++) {
            if (random_fraction(&random) < loss) {
                domains_remove(&sample->domains, x, a);
            }
        }
    }
    return sample;
}
