/* What a table board puts in a scene. */
#include "view/board_fixture.h"

enum { A, B, C };

/* A is there twice, and D has no part in the sum. */
static const char SUM[] =
    "{'variables': {'A': '1..2', 'B': '1..2', 'C': '3..4', 'D': '1..50'},"
    "'constraints': ['A + B = C', 'A > 1 or B > 2'], 'board': {'kind': 'table', 'cells':"
    "[['', 'A', 'A'], [{'text': '+'}, 'B'], '-', ['', 'C', 'D']]}}";

static int count_boxes(const Scene *scene, Colour colour) {
    return count_shapes(scene, ITEM_BOX, colour, ROOM);
}

TEST(cells_line_up_and_a_repeated_variable_changes_everywhere) {
    BoardFixture bench = board_start(SUM, GRAIN_ARC);
    const Scene *scene = draw_step(&bench, 0, true, ROOM);
    assert_string_equal(text_in(scene, ROOM), "A12A12+B12C34D50 left");
    Rect a = value_place(&bench, scene, A, 0);
    Rect b = value_place(&bench, scene, B, 0);
    Rect c = value_place(&bench, scene, C, 0);
    assert_true(a.x == b.x && b.x == c.x && a.y < b.y && b.y < c.y);
    Rect between = {ROOM.x, rect_bottom(b), ROOM.width, c.y - rect_bottom(b)};
    assert_int_equal(count_shapes(scene, ITEM_PATH, THEMES[0].ink, between), 1);

    scene = draw_step(&bench, step_removing(&bench, A, 0), true, ROOM);
    assert_string_equal(text_in(scene, ROOM), "A = 212A = 212+B12C34D50 left");
    assert_int_equal(count_boxes(scene, THEMES[0].bad.soft), 2);
    board_stop(&bench);
}

TEST(values_wrap_to_suit_the_room) {
    BoardFixture bench = board_start("two-two-four", GRAIN_ARC);
    enum { W = 1 };
    const Scene *wide = draw_step(&bench, 0, true, (Rect){0, 0, 990, 200});
    const Scene *tall = draw_step(&bench, 0, true, (Rect){0, 0, 500, 590});
    assert_true(value_place(&bench, wide, W, 0).y == value_place(&bench, wide, W, 9).y);
    assert_true(value_place(&bench, tall, W, 0).y < value_place(&bench, tall, W, 9).y);
    board_stop(&bench);
}

/* The step's headline is about C, so the frames of A, A and B are those of variables consulted. */
TEST(a_wide_constraint_frames_its_variables_and_rings_a_supporting_tuple) {
    BoardFixture bench = board_start(SUM, GRAIN_VALUE);
    const Scene *scene = draw_step(&bench, 0, true, ROOM);
    Step step = step_current(bench.playback, bench.grain);
    while (step.x != C || step.a != 0) {
        scene = draw_step(&bench, step.number + 1, true, ROOM);
        step = step_current(bench.playback, bench.grain);
    }
    int frames = 0;
    for (int i = 0; i < scene->items.count; i++) {
        Style style = scene->items.items[i].style;
        frames += style.dashed && style.stroke == THEMES[0].waiting.line;
    }
    assert_int_equal(frames, 3);
    assert_int_equal(count_boxes(scene, THEMES[0].good.line), 3);
    assert_int_equal(
        count_shapes(scene, ITEM_BOX, THEMES[0].good.line, value_place(&bench, scene, B, 0)), 1);
    board_stop(&bench);
}

TEST(a_hidden_variable_at_work_frames_those_of_its_constraint) {
    BoardFixture bench = board_start(SUM, GRAIN_ARC);
    board_record(&bench, &AC4, (RunOptions){0});
    int hidden_steps = 0;
    for (int step = 1; step <= last_step(&bench); step++) {
        const Scene *scene = draw_step(&bench, step, true, ROOM);
        if (step_current(bench.playback, bench.grain).x >= visible_count(bench.playback->problem)) {
            assert_true(count_boxes(scene, THEMES[0].waiting.line) >= 4);
            hidden_steps++;
        }
    }
    assert_true(hidden_steps > 0);
    board_stop(&bench);
}

TEST(a_conflict_is_ringed_and_a_backtrack_gives_values_back) {
    BoardFixture bench = board_start(SUM, GRAIN_ARC);
    board_record(&bench, &AC3, (RunOptions){.search = &BACKTRACKING});
    const Scene *scene = draw_step(&bench, first_step_with(&bench, EVENT_CONFLICT), true, ROOM);
    assert_int_equal(
        count_shapes(scene, ITEM_BOX, THEMES[0].bad.line, value_place(&bench, scene, A, 0)), 1);
    assert_int_equal(count_boxes(scene, THEMES[0].cause.text), 0);

    scene = draw_step(&bench, first_step_with(&bench, EVENT_BACKTRACK), true, ROOM);
    assert_int_equal(count_boxes(scene, THEMES[0].cause.text), 1);
    assert_int_equal(
        count_shapes(scene, ITEM_BOX, THEMES[0].cause.line, value_place(&bench, scene, B, 1)), 1);
    board_stop(&bench);
}

TEST(lighting_rings_a_value_wherever_it_is_and_hides_the_step) {
    BoardFixture bench = board_start(SUM, GRAIN_ARC);
    Highlights highlights = {
        .values = ARENA_NEW(bench.arena, Emphasis, bench.lesson->problem.value_count)};
    highlights.values[value_id(&bench.lesson->problem, A, 0)] = EMPHASIS_CAUSE;
    bench.highlights = &highlights;
    const Scene *scene = draw_step(&bench, step_removing(&bench, A, 0), true, ROOM);
    assert_int_equal(count_boxes(scene, THEMES[0].cause.line), 2);
    assert_int_equal(count_boxes(scene, THEMES[0].bad.soft), 0);
    board_stop(&bench);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cells_line_up_and_a_repeated_variable_changes_everywhere),
        cmocka_unit_test(values_wrap_to_suit_the_room),
        cmocka_unit_test(a_wide_constraint_frames_its_variables_and_rings_a_supporting_tuple),
        cmocka_unit_test(a_hidden_variable_at_work_frames_those_of_its_constraint),
        cmocka_unit_test(a_conflict_is_ringed_and_a_backtrack_gives_values_back),
        cmocka_unit_test(lighting_rings_a_value_wherever_it_is_and_hides_the_step),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
