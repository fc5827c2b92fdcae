#include "compare/parse_lineup.h"
#include "support/testing.h"

#include "compare/comparison.h"
#include "csp/generate.h"
#include "narrate/lane_caption.h"

#include <string.h>

static const RunOptions FIFO = {.order = ORDER_FIFO, .seed = 1};

static Comparison *compare(const Problem *problem, Lineup lineup) {
    return comparison_record(problem, lineup, FIFO, MAX_RECORDED_EVENTS);
}

static Counts counts_of(const Comparison *comparison, int lane) {
    return comparison->lanes[lane].playback->state.counts;
}

typedef struct {
    int of[MAX_LANES];
} Positions;

static Positions positions_of(const Comparison *comparison) {
    Positions positions = {{0}};
    for (int i = 0; i < comparison->lane_count; i++) {
        positions.of[i] = comparison->lanes[i].playback->state.position;
    }
    return positions;
}

static void step_and_verify(Comparison *comparison) {
    Counts before[MAX_LANES] = {0};
    for (int i = 0; i < comparison->lane_count; i++) {
        before[i] = counts_of(comparison, i);
    }
    comparison_forwards(comparison);
    bool moved = false;
    for (int i = 0; i < comparison->lane_count; i++) {
        const Lane *lane = &comparison->lanes[i];
        Counts now = counts_of(comparison, i);
        assert_int_equal(now.checks, min_int(comparison->now.checks, lane->checks.count));
        assert_in_range(now.removals - before[i].removals, 0, comparison->now.substep > 0);
        assert_non_null(lane_caption(lane, comparison->arena));
        moved |= lane->moved;
    }
    assert_true(moved);
}

static void walk_there_and_back(Comparison *comparison) {
    ARRAY(Positions) trail = {0};
    while (!comparison_at_end(comparison)) {
        ARRAY_PUSH(comparison->arena, &trail, positions_of(comparison));
        step_and_verify(comparison);
    }
    for (int i = 0; i < comparison->lane_count; i++) {
        const Playback *playback = comparison->lanes[i].playback;
        Figures figures = lane_figures(&comparison->lanes[i]);
        Figures expected = measure_run(playback->algorithm, playback->problem, FIFO).figures;
        assert_true(playback_at_end(playback));
        assert_memory_equal(&figures, &expected, sizeof figures);
    }
    while (trail.count > 0) {
        comparison_backwards(comparison);
        Positions positions = positions_of(comparison);
        trail.count--;
        assert_memory_equal(&positions, &trail.items[trail.count], sizeof positions);
    }
    assert_true(comparison_at_start(comparison));
}

TEST(lanes_keep_to_one_clock_and_show_every_removal) {
    for (int seed = 0; seed < 100; seed++) {
        Arena *arena = arena_create();
        Problem problem =
            generate_random(arena, (RandomModel){5, 4, seed % 8, 0.6, (uint64_t)seed});
        Comparison *comparison = compare(&problem, seed % 3 ? USUAL_LINEUP : named("ac2001,ac1"));
        walk_there_and_back(comparison);
        comparison_destroy(comparison);
        arena_destroy(arena);
    }
}

TEST(the_countdown_of_ac4_runs_while_the_clock_stands_still) {
    Arena *arena = arena_create();
    Problem problem = generate_domino(arena, 3, 4);
    Comparison *comparison = compare(&problem, named("ac6,ac4"));
    assert_ptr_equal(comparison->lanes[0].playback->algorithm, &AC4);
    comparison_go(comparison, 95);
    comparison_forwards(comparison);
    assert_int_equal(counts_of(comparison, 0).removals, 1);
    for (int removals = 2; removals <= 9; removals++) {
        comparison_forwards(comparison);
        assert_int_equal(comparison->now.checks, 96);
        assert_int_equal(counts_of(comparison, 0).removals, removals);
    }
    comparison_forwards(comparison);
    assert_string_equal(lane_caption(&comparison->lanes[0], arena),
                        "Finished after 96 checks: solved.");
    comparison_destroy(comparison);
    arena_destroy(arena);
}

TEST(each_repeat_is_pointed_out_as_it_is_made) {
    Arena *arena = arena_create();
    Problem problem = generate_domino(arena, 3, 4);
    Comparison *comparison = compare(&problem, USUAL_LINEUP);
    const Lane *ac3 = &comparison->lanes[0];
    int repeats = 0;
    while (!comparison_at_end(comparison)) {
        comparison_forwards(comparison);
        repeats += ac3->moved && lane_is_repeating(ac3);
        assert_int_equal(lane_figures(ac3).of[MEASURE_REPEATS], repeats);
    }
    assert_true(repeats > 0);
    comparison_destroy(comparison);
    arena_destroy(arena);
}

TEST(with_no_checks_there_is_still_a_start_and_an_end) {
    Arena *arena = arena_create();
    Problem problem = generate_random(arena, (RandomModel){2, 3, 0, 0, 1});
    Comparison *comparison = compare(&problem, USUAL_LINEUP);
    assert_int_equal(comparison->total_checks, 0);
    comparison_go(comparison, INT32_MAX);
    assert_true(comparison_at_end(comparison) && !comparison_at_start(comparison));
    comparison_go(comparison, 0);
    assert_true(comparison_at_start(comparison) && !comparison_at_end(comparison));
    comparison_destroy(comparison);
    arena_destroy(arena);
}

TEST(a_lane_that_was_cut_short_does_not_claim_to_have_finished) {
    Arena *arena = arena_create();
    Problem problem = generate_domino(arena, 3, 4);
    for (int limit = 1; limit < 100; limit++) {
        Comparison *comparison = comparison_record(&problem, USUAL_LINEUP, FIFO, limit);
        while (!comparison_at_end(comparison)) {
            comparison_forwards(comparison);
        }
        for (int i = 0; i < comparison->lane_count; i++) {
            assert_non_null(strstr(lane_caption(&comparison->lanes[i], arena), "cut short"));
        }
        comparison_destroy(comparison);
    }
    arena_destroy(arena);
}

TEST(a_lineup_always_has_two_or_three) {
    Lineup lineup = lineup_toggle(USUAL_LINEUP, &AC1);
    assert_true(lineup.count == 3 && lineup_has(lineup, &AC1) && !lineup_has(lineup, &AC3));
    lineup = lineup_toggle(lineup, &AC6);
    assert_true(lineup.count == 2 && !lineup_has(lineup, &AC6));
    lineup = lineup_toggle(lineup, &AC1);
    assert_true(lineup.count == 2 && lineup_has(lineup, &AC1));
    lineup = lineup_toggle(lineup, &AC3);
    assert_true(lineup.count == 3 && lineup_has(lineup, &AC4));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lanes_keep_to_one_clock_and_show_every_removal),
        cmocka_unit_test(the_countdown_of_ac4_runs_while_the_clock_stands_still),
        cmocka_unit_test(each_repeat_is_pointed_out_as_it_is_made),
        cmocka_unit_test(with_no_checks_there_is_still_a_start_and_an_end),
        cmocka_unit_test(a_lane_that_was_cut_short_does_not_claim_to_have_finished),
        cmocka_unit_test(a_lineup_always_has_two_or_three),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
