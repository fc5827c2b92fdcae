/* The ladder against the definitions, on thousands of random states. */
#include "engine/ladder/ladder.h"
#include "engine/naive_ladder.h"
#include "support/testing.h"

enum { STATES = 4000 };

static bool sample_has_struck(const void *context, int x, int a, int y, int b) {
    assert_true(x < y);
    return ((const LadderSample *)context)->struck[x][a][y][b];
}

static Ladder decide(const LadderSample *sample, int k, int work_limit, Arena *arena) {
    StruckPairs struck = {sample->has_struck ? sample_has_struck : NULL, sample};
    return ladder_decide(&sample->problem, &sample->domains,
                         (LadderOptions){k, sample->merge, struck, work_limit}, arena);
}

static Values values_of(const LadderSample *sample, const Rung *rung) {
    Values values = NOTHING;
    for (int i = 0, last = NONE; i < rung->assignment.count; i++) {
        int x = value_variable(&sample->problem, rung->assignment.items[i]);
        values.of[x] = rung->assignment.items[i] - value_id(&sample->problem, x, 0);
        assert_true(x > last && x != rung->variable);
        assert_true(domains_have(&sample->domains, x, values.of[x]));
        last = x;
    }
    return values;
}

static void verify_single_value(const LadderSample *sample, const Rung *rung, Values values) {
    assert_int_equal(rung->assignment.count, 1);
    if (rung->constraint == NONE) {
        assert_false(extends(sample, values, rung->variable, 2, sample->merge ? 2 : 0));
        return;
    }
    const Constraint *constraint = &sample->problem.constraints.items[rung->constraint];
    assert_int_equal(constraint->arity == 1, rung->flaw == FLAW_BREAKS_UNARY);
    assert_int_equal(constraint->arity == 2, is_on(constraint, rung->variable));
    assert_true(is_on(constraint, value_variable(&sample->problem, rung->assignment.items[0])));
    assert_false(has_support(sample, constraint, values));
}

static void verify_counter_example(const LadderSample *sample, const Rung *rung, int kind, int k) {
    Values values = values_of(sample, rung);
    assert_int_equal(rung->flaw == FLAW_NO_SUPPORT, kind == RUNG_ARC);
    if (rung->flaw != FLAW_DEAD_END) {
        assert_true(kind != RUNG_PATH && (kind != RUNG_K || k == 1));
        verify_single_value(sample, rung, values);
        return;
    }
    int size = rung->assignment.count;
    assert_true((kind == RUNG_PATH && size == 2) || (kind == RUNG_K && size == k - 1) ||
                (kind == RUNG_STRONG_K && size < k) || kind == RUNG_GLOBAL);
    assert_true(is_consistent(sample, values, 1, MAX_SAMPLE_ARITY));
    assert_false(
        extends(sample, values, rung->variable, 1, kind == RUNG_PATH ? 2 : MAX_SAMPLE_ARITY));
}

static bool lists(const IntArray *values, int value) {
    return count_below(values, value + 1) > count_below(values, value);
}

static void verify_values(const LadderSample *sample, const Truth *truth, const Ladder *ladder) {
    assert_int_not_equal(ladder->solvable, truth->solvable ? RULING_NO : RULING_YES);
    for (int x = 0; x < sample->n; x++) {
        for (int a = 0; a < domain_size(&sample->problem, x); a++) {
            int value = value_id(&sample->problem, x, a);
            bool left = domains_have(&sample->domains, x, a);
            bool undecided = lists(&ladder->undecided, value);
            assert_true(left || !undecided);
            assert_int_equal(lists(&ladder->in_no_solution, value),
                             left && !undecided && !truth->in_solution[x][a]);
        }
    }
}

/* Whatever the ladder has decided must be so. */
static void verify(const LadderSample *sample, const Truth *truth, const Ladder *ladder) {
    for (int kind = 0; kind < RUNG_COUNT; kind++) {
        const Rung *rung = &ladder->rungs[kind];
        assert_int_not_equal(rung->ruling,
                             truly_holds(sample, truth, kind, ladder->k) ? RULING_NO : RULING_YES);
        if (rung->ruling == RULING_NO) {
            verify_counter_example(sample, rung, kind, ladder->k);
        }
    }
    verify_values(sample, truth, ladder);
}

static void assert_all_decided(const LadderSample *sample, const Truth *truth,
                               const Ladder *ladder) {
    for (int kind = 0; kind < RUNG_COUNT; kind++) {
        assert_int_not_equal(ladder->rungs[kind].ruling, RULING_TOO_LARGE);
    }
    assert_int_not_equal(ladder->solvable, RULING_TOO_LARGE);
    assert_int_equal(ladder->undecided.count, 0);
    const Rung *global = &ladder->rungs[RUNG_GLOBAL];
    if (global->flaw == FLAW_DEAD_END) { /* No counter-example is smaller. */
        assert_true(is_strongly_consistent(sample, truth, global->assignment.count));
    }
}

static void assert_each_is_common(const int *counts, int kinds) {
    for (int kind = 0; kind < kinds; kind++) {
        assert_in_range(counts[kind], STATES / 50, STATES - STATES / 50);
    }
}

TEST(every_answer_agrees_with_the_definitions) {
    int fails[RUNG_COUNT + 1] = {0};
    for (int seed = 0; seed < STATES; seed++) {
        Arena *arena = arena_create();
        const LadderSample *sample = ladder_sample(seed, arena);
        Truth truth = find_truth(sample);
        for (int k = 1; k <= sample->n + 1; k++) {
            Ladder ladder = decide(sample, k, 0, arena);
            verify(sample, &truth, &ladder);
            assert_all_decided(sample, &truth, &ladder);
        }
        for (int kind = 0; kind < RUNG_COUNT; kind++) {
            fails[kind] += !truly_holds(sample, &truth, kind, 4);
        }
        fails[RUNG_COUNT] += !truth.solvable;
        arena_destroy(arena);
    }
    assert_each_is_common(fails, COUNT_OF(fails));
}

TEST(running_out_of_work_never_makes_an_answer_wrong) {
    int undecided[RUNG_COUNT + 1] = {0};
    for (int seed = 0; seed < STATES; seed++) {
        Arena *arena = arena_create();
        const LadderSample *sample = ladder_sample(STATES + seed, arena);
        Truth truth = find_truth(sample);
        for (int round = 0; round < 6; round++) {
            int work_limit = (30 + seed % 100) << (2 * round);
            Ladder ladder = decide(sample, 1 + (seed + round) % sample->n, work_limit, arena);
            verify(sample, &truth, &ladder);
            for (int kind = 0; round == 0 && kind < RUNG_COUNT; kind++) {
                undecided[kind] += ladder.rungs[kind].ruling == RULING_TOO_LARGE;
            }
            undecided[RUNG_COUNT] += round == 2 && ladder.undecided.count > 0;
        }
        arena_destroy(arena);
    }
    assert_each_is_common(undecided, COUNT_OF(undecided));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_answer_agrees_with_the_definitions),
        cmocka_unit_test(running_out_of_work_never_makes_an_answer_wrong),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
