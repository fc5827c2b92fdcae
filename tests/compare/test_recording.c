/* Long recordings, and those that are broken off. */
#include "compare/comparison.h"
#include "replay/apply_events.h"
#include "support/methods.h"
#include "support/sample_problems.h"
#include "support/testing.h"

static bool goes_on(void *context, double share) {
    (void)share;
    int *askings_left = context;
    return --*askings_left > 0;
}

static void assert_is_the_start_of(Playback *cut, Playback *whole) {
    assert_int_equal(cut->ending, ENDING_CUT_SHORT);
    assert_in_range(cut->log.count, 1, whole->log.count - 1);
    assert_null(cut->options.cancel.goes_on);
    assert_null(cut->options.cancel.context);
    assert_null(cut->options.should_stop);
    playback_seek(cut, cut->log.count);
    playback_seek(whole, cut->log.count);
    assert_memory_equal(&cut->totals, &whole->state.counts, sizeof(Counts));
    assert_memory_equal(cut->state.cells, whole->state.cells,
                        (size_t)cut->state.cell_count * sizeof(int));
    assert_int_equal(playback_step_count(cut, GRAIN_NODE),
                     playback_step_at(whole, GRAIN_NODE, cut->log.count));
}

static Playback *record(const Lesson *lesson, RunOptions options, bool outline) {
    const Problem *problem = &lesson->problem;
    return outline ? playback_record_outline(problem, &AC3, options, MAX_RECORDED_EVENTS, INT64_MAX)
                   : playback_record(problem, &AC3, options, MAX_RECORDED_EVENTS);
}

TEST(a_recording_ends_when_it_is_cancelled) {
    Lesson *lesson = sample_queens(7);
    for (int kind = 0; kind < 4 * search_count(); kind++) {
        bool outline = kind % 2 == 1;
        RunOptions options = {.search = search_or_none(1 + kind / 4),
                              .value_order = kind % 4 < 2 ? VALUE_STATIC : VALUE_LCV,
                              .all_solutions = true};
        Playback *whole = record(lesson, options, outline);
        for (int askings = 1; askings <= 8; askings++) {
            int left = askings;
            options.cancel = (CancelCheck){goes_on, &left};
            Playback *cut = record(lesson, options, outline);
            assert_int_equal(left, 0);
            assert_is_the_start_of(cut, whole);
            playback_destroy(cut);
        }
        playback_destroy(whole);
    }
    lesson_free(lesson);
}

TEST(the_lanes_that_are_left_are_cut_short) {
    Lesson *lesson = sample_domino(10, 30);
    int left = 2;
    Lineup lineup = {.count = 2, .specs = {{.algorithm = &AC3}, {.algorithm = &AC4}}};
    Comparison *comparison = comparison_record(
        &lesson->problem, lineup, (RunOptions){.cancel = {goes_on, &left}}, MAX_RECORDED_EVENTS);
    assert_true(comparison->lanes[0].length > 0);
    assert_true(lane_is_cut_short(&comparison->lanes[1]));
    assert_null(comparison->options.cancel.goes_on);
    comparison_go(comparison, INT32_MAX);
    assert_true(comparison_at_end(comparison));
    comparison_destroy(comparison);
    lesson_free(lesson);
}

TEST(a_seek_from_whole_and_partial_checkpoints_gives_the_state_stepped_to) {
    Lesson *lesson = sample_queens(8);
    Playback *playback = record(lesson, (RunOptions){.search = &MAC, .all_solutions = true}, false);
    State stepped = state_create(playback->arena, playback->problem, true);
    int whole = 0;
    for (int i = 0; i < playback->checkpoints.count; i++) {
        whole += playback->checkpoints.items[i].cells != NULL;
        state_advance_to(&stepped, &playback->log, i * playback->interval);
        playback_seek(playback, playback->log.count);
        playback_seek(playback, stepped.position);
        assert_memory_equal(&playback->state.counts, &stepped.counts, sizeof(Counts));
        assert_int_equal(playback->state.depth, stepped.depth);
        assert_memory_equal(playback->state.cells, stepped.cells,
                            (size_t)stepped.cell_count * sizeof(int));
    }
    assert_in_range(whole, 2, playback->checkpoints.count / 2);
    playback_destroy(playback);
    lesson_free(lesson);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_recording_ends_when_it_is_cancelled),
        cmocka_unit_test(the_lanes_that_are_left_are_cut_short),
        cmocka_unit_test(a_seek_from_whole_and_partial_checkpoints_gives_the_state_stepped_to),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
