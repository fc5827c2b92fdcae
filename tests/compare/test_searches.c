#include "support/testing.h"

#include "compare/comparison.h"
#include "narrate/lane_caption.h"
#include "support/sample_problems.h"

#include <string.h>

static const char QUEENS[] =
    "{`variables`: {`A`: `1..4`, `B`: `1..4`, `C`: `1..4`, `D`: `1..4`}, `constraints`: ["
    "{`alldifferent`: [`A`, `B`, `C`, `D`]}, `|A - B| != 1`, `|A - C| != 2`, `|A - D| != 3`, `|B - "
    "C| != 1`, `|B - D| != 2`, `|C - D| != 1`]}";
static const char SUM[] =
    "{`variables`: {`A`: `1..4`, `B`: `1..4`, `C`: `1..4`}, `constraints`: [`A + B = C`, `A < B`]}";
static const char HUGE_SUM[] = "{`variables`: {`A`: `1..200`, `B`: `1..200`, `C`: `1..200`}, "
                               "`constraints`: [`A + B + C > 0`]}";
static const RunOptions ALL = {.all_solutions = true};

static Comparison *compare(const Problem *problem, const char *names, RunOptions options,
                           int limit) {
    Lineup lineup = {0};
    assert_true(lineup_parse(names, &lineup));
    return comparison_record(problem, lineup, options, limit);
}

static void verify_totals(const Lane *lane, const Problem *problem, RunOptions shared) {
    Figures expected =
        measure_search(&AC3, problem, spec_options(lane->spec, shared), INT64_MAX).figures;
    Figures figures = lane_figures(lane);
    assert_true(playback_at_end(lane->playback));
    for (int i = 0; i < TABLE_MEASURES; i++) {
        assert_int_equal(figures.of[SEARCH_MEASURES[i]], expected.of[SEARCH_MEASURES[i]]);
    }
    int failed = 0;
    for (int i = 0; i < lane->playback->tree.nodes.count; i++) {
        failed += lane->playback->tree.nodes.items[i].failed_at != NONE;
    }
    assert_int_equal(figures.of[MEASURE_DEAD_ENDS], failed);
}

/* No lane skips a node or runs ahead of the clock, and some lane moves. */
static void step_and_verify(Comparison *comparison) {
    int64_t before[MAX_LANES] = {0};
    for (int i = 0; i < comparison->lane_count; i++) {
        before[i] = comparison->lanes[i].playback->state.counts.nodes;
    }
    comparison_forwards(comparison);
    bool moved = false;
    for (int i = 0; i < comparison->lane_count; i++) {
        const Lane *lane = &comparison->lanes[i];
        assert_in_range(lane->playback->state.counts.nodes - before[i], 0, lane->moved);
        assert_in_range(lane->playback->state.counts.checks,
                        lane->moved ? comparison->now.checks : 0, comparison->now.checks);
        assert_true(strlen(lane_caption(lane, comparison->arena)) > 0);
        moved |= lane->moved;
    }
    assert_true(moved);
}

static void walk_there_and_back(const Problem *problem, const char *names, RunOptions options) {
    Comparison *comparison = compare(problem, names, options, MAX_RECORDED_EVENTS);
    ARRAY(LaneTime) trail = {0};
    while (!comparison_at_end(comparison)) {
        ARRAY_PUSH(comparison->arena, &trail, comparison->now);
        step_and_verify(comparison);
    }
    for (int i = 0; i < comparison->lane_count; i++) {
        verify_totals(&comparison->lanes[i], problem, options);
    }
    while (trail.count > 0) {
        comparison_backwards(comparison);
        trail.count--;
        assert_memory_equal(&comparison->now, &trail.items[trail.count], sizeof(LaneTime));
    }
    comparison_destroy(comparison);
}

TEST(searches_keep_to_one_clock_and_show_every_node) {
    for (int seed = 0; seed < 200; seed++) {
        Lesson *lesson = seed % 10 ? sample_random(seed) : sample_parse(SUM);
        RunOptions options = {.all_solutions = seed % 3 > 0,
                              .variable_order = (VariableOrder)(seed % VARIABLE_ORDER_COUNT)};
        walk_there_and_back(&lesson->problem, "bt,fc,mac", options);
        walk_there_and_back(&lesson->problem, "ac+bt,ac+fc,split", options);
        lesson_free(lesson);
    }
}

TEST(four_queens_take_the_work_of_the_literature) {
    Lesson *lesson = sample_parse(QUEENS);
    Comparison *comparison = compare(&lesson->problem, "fc,bt", ALL, MAX_RECORDED_EVENTS);
    const Lane *lanes = comparison->lanes;
    comparison_go(comparison, 1);
    assert_string_equal(lane_caption(&lanes[0], comparison->arena),
                        "B = 1 clashes with A = 1: a dead end.");
    comparison_go(comparison, 10);
    assert_string_equal(lane_caption(&lanes[0], comparison->arena),
                        "Back 1 level. B = 4 fits the choices so far.");
    comparison_go(comparison, INT32_MAX);
    assert_string_equal(lane_caption(&lanes[0], comparison->arena),
                        "Finished after 60 nodes and 84 checks: 2 solutions in all.");
    assert_string_equal(lane_caption(&lanes[1], comparison->arena),
                        "Finished after 16 nodes and 76 checks: 2 solutions in all.");
    comparison_destroy(comparison);
    lesson_free(lesson);
}

TEST(a_search_that_was_cut_short_anywhere_says_so) {
    Lesson *lesson = sample_parse(QUEENS);
    for (int limit = 1; limit < 100; limit++) {
        Comparison *comparison = compare(&lesson->problem, "bt,fc,split", ALL, limit);
        while (!comparison_at_end(comparison)) {
            step_and_verify(comparison);
        }
        for (int i = 0; i < comparison->lane_count; i++) {
            assert_non_null(
                strstr(lane_caption(&comparison->lanes[i], comparison->arena), "cut short"));
        }
        comparison_destroy(comparison);
    }
    lesson_free(lesson);
}

TEST(only_lanes_that_need_it_are_encoded_and_all_leave_the_same_values) {
    Lesson *lesson = sample_parse(SUM);
    Comparison *comparison =
        compare(&lesson->problem, "ac3,ac4,ac6", (RunOptions){0}, MAX_RECORDED_EVENTS);
    while (!comparison_at_end(comparison)) {
        comparison_forwards(comparison);
        assert_non_null(lane_caption(&comparison->lanes[0], comparison->arena));
    }
    for (int i = 0; i < comparison->lane_count; i++) {
        const Lane *lane = &comparison->lanes[i];
        assert_int_equal(lane_is_encoded(lane), i > 0);
        assert_int_equal(lane->totals.of[MEASURE_REPEATS], i > 0 ? 0 : NONE);
        assert_int_equal(lane_values_left(lane),
                         lesson->problem.value_count - lane->loss_times.count);
        assert_int_equal(lane_values_left(lane), lane_values_left(&comparison->lanes[0]));
    }
    comparison_destroy(comparison);
    lesson_free(lesson);
}

TEST(a_refused_lane_says_why_and_the_others_run) {
    Lesson *lesson = sample_parse(HUGE_SUM);
    Comparison *comparison =
        compare(&lesson->problem, "ac3,ac4", (RunOptions){0}, MAX_RECORDED_EVENTS);
    comparison_go(comparison, INT32_MAX);
    assert_true(comparison_at_end(comparison));
    assert_string_equal(lane_caption(&comparison->lanes[0], comparison->arena),
                        "Finished after 600 checks: arc consistent, but not solved.");
    assert_non_null(
        strstr(lane_caption(&comparison->lanes[1], comparison->arena), "too large; use AC-3"));
    comparison_destroy(comparison);
    lesson_free(lesson);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(searches_keep_to_one_clock_and_show_every_node),
        cmocka_unit_test(four_queens_take_the_work_of_the_literature),
        cmocka_unit_test(a_search_that_was_cut_short_anywhere_says_so),
        cmocka_unit_test(only_lanes_that_need_it_are_encoded_and_all_leave_the_same_values),
        cmocka_unit_test(a_refused_lane_says_why_and_the_others_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
