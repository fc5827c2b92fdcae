#include "support/testing.h"

#include "compare/growth.h"
#include "csp/generate.h"

static const RunOptions FIFO = {.order = ORDER_FIFO, .seed = 1};

static int64_t measured(const Method *algorithm, const Problem *problem, Measure measure) {
    return measure_run(algorithm, problem, FIFO).figures.of[measure];
}

TEST(domino_takes_the_known_numbers_of_checks) {
    Arena *arena = arena_create();
    Problem problem = generate_domino(arena, 1000, 10);
    assert_int_equal(measured(&AC3, &problem, MEASURE_CHECKS), 319964);
    assert_int_equal(measured(&AC4, &problem, MEASURE_CHECKS), 200000);
    assert_int_equal(measured(&AC6, &problem, MEASURE_CHECKS), 155009);
    assert_int_equal(measured(&AC6, &problem, MEASURE_REMOVALS), 9000);
    assert_int_equal(measured(&AC3, &problem, MEASURE_MEMORY), 2000);
    Dimensions size = dimensions_of(&problem);
    assert_true(size.n == 1000 && size.e == 1000 && size.d == 10);
    arena_destroy(arena);
}

/* AC-2001 revises the arcs in AC-3's order, and leaves out just what was checked before. */
TEST(the_repeats_of_ac3_are_what_ac2001_saves) {
    int64_t all_repeats = 0;
    for (uint64_t seed = 0; seed < 200; seed++) {
        Arena *arena = arena_create();
        Problem problem = generate_random(arena, (RandomModel){6, 6, 8, 0.65, seed});
        int64_t repeats = measured(&AC3, &problem, MEASURE_REPEATS);
        assert_int_equal(repeats, measured(&AC3, &problem, MEASURE_CHECKS) -
                                      measured(&AC2001, &problem, MEASURE_CHECKS));
        assert_int_equal(measured(&AC2001, &problem, MEASURE_REPEATS), 0);
        assert_int_equal(measured(&AC4, &problem, MEASURE_REPEATS), 0);
        assert_int_equal(measured(&AC6, &problem, MEASURE_REPEATS), 0);
        all_repeats += repeats;
        arena_destroy(arena);
    }
    assert_true(all_repeats > 0);
}

TEST(timing_takes_an_odd_number_of_runs) {
    Arena *arena = arena_create();
    Problem problem = generate_domino(arena, 5, 5);
    Timing timing = measure_time(&AC3, &problem, FIFO);
    assert_int_equal(timing.runs % 2, 1);
    assert_true(timing.seconds >= 0);
    arena_destroy(arena);
}

TEST(growth_is_of_the_problems_that_it_names) {
    Arena *arena = arena_create();
    const Growth *growth = growth_measure(arena);
    for (int point = 0; point < GROWTH_POINTS; point++) {
        int d = growth->d[point];
        Figures domino = growth->series[0].figures[method_id(&AC4)][point];
        assert_int_equal(domino.of[MEASURE_CHECKS], 2 * 10 * d * d);
        int64_t sum = 0;
        for (uint64_t seed = 1; seed <= 3; seed++) {
            Problem problem = generate_random(arena, (RandomModel){10, d, 15, 0.8, seed});
            sum += measured(&AC6, &problem, MEASURE_MEMORY);
        }
        Figures mean = growth->series[1].figures[method_id(&AC6)][point];
        assert_int_equal(mean.of[MEASURE_MEMORY], (sum + 1) / 3);
    }
    /* The same on every platform, as the generator promises. */
    Figures last = growth->series[1].figures[method_id(&AC3)][GROWTH_POINTS - 1];
    assert_int_equal(last.of[MEASURE_CHECKS], 4788);
    arena_destroy(arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(domino_takes_the_known_numbers_of_checks),
        cmocka_unit_test(the_repeats_of_ac3_are_what_ac2001_saves),
        cmocka_unit_test(timing_takes_an_odd_number_of_runs),
        cmocka_unit_test(growth_is_of_the_problems_that_it_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
