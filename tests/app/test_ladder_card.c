/* The ladder's card by itself, at the least and the most room that the side column has. */
#include "app/driver.h"
#include "app/legibility.h"
#include "csp/hidden_encoding.h"
#include "lesson/course.h"
#include "narrate/ladder_text.h"
#include "view/panels/ladder.h"

static const char TRIANGLE[] =
    "{\"variables\": {\"A\": \"1..2\", \"B\": \"1..2\", \"C\": \"1..2\", \"D\": \"1..2\"}, "
    "\"constraints\": [\"A != B\", \"A != C\", \"B != C\", \"A <= D\"]}";

static const Rect CARDS[] = {
    {0, 0, 400, 454}, {0, 0, 400, 670}, {0, 0, 520, 454}, {0, 0, 520, 670}};

static Ui ui_for(const Driver *driver, const View *view, int theme) {
    Scene *scene = scene_create(driver->arena, painter_measurer(driver->painter), 520, 670);
    return (Ui){.scene = scene,
                .arena = driver->arena,
                .theme = &THEMES[theme],
                .view = view,
                .problem = &view->lesson->problem};
}

static Ladder climb(const Driver *driver, int k, int work_limit) {
    const Problem *problem = &driver->view->lesson->problem;
    Domains domains = domains_create(driver->arena, problem);
    LadderOptions options = {.k = k, .merge = true, .work_limit = work_limit};
    return ladder_decide(problem, &domains, options, driver->arena);
}

static void assert_legible(const Driver *driver, const Ladder *ladder) {
    for (int i = 0; i < COUNT_OF(CARDS); i++) {
        Ui ui = ui_for(driver, driver->view, (i + ladder->k) % THEME_COUNT);
        draw_ladder(&ui, ladder, CARDS[i]);
        const char *fault = find_illegible(ui.scene, (LegibilityStandard){12, false});
        if (fault) {
            fail_msg("%s, k = %d, card %d: %s", driver->view->lesson->source, ladder->k, i, fault);
        }
    }
}

TEST(the_card_is_legible_for_every_lesson) {
    Arena *arena = arena_create();
    Course course = course_list(arena);
    for (int i = 0; i < course.count; i++) {
        Driver driver = driver_start(course.items[i].name, NULL);
        for (int k = 1; k <= 8; k++) {
            Ladder ladder = climb(&driver, k, k % 4 == 2 ? 1000 * k : 0);
            assert_legible(&driver, &ladder);
        }
        driver_stop(&driver);
    }
    arena_destroy(arena);
}

TEST(the_controls_and_rungs_stay_where_they_are) {
    Driver driver = driver_start(TRIANGLE, NULL);
    Ladder ladders[] = {climb(&driver, 2, 0), climb(&driver, 4, 1)};
    Ui uis[] = {ui_for(&driver, driver.view, 0), ui_for(&driver, driver.view, 0)};
    for (int i = 0; i < 2; i++) {
        draw_ladder(&uis[i], &ladders[i], CARDS[0]);
        assert_int_equal(uis[i].scene->regions.count, 3 + RUNG_COUNT);
    }
    for (int i = 0; i < 3 + RUNG_COUNT; i++) {
        assert_memory_equal(&uis[0].scene->regions.items[i].bounds,
                            &uis[1].scene->regions.items[i].bounds, sizeof(Rect));
    }
    driver_stop(&driver);
}

static const char *letters_of(const Emphasis *lights, int count, Arena *arena) {
    static const char letters[] = {[EMPHASIS_NONE] = '.',
                                   [EMPHASIS_SUBJECT] = 'S',
                                   [EMPHASIS_CAUSE] = 'c',
                                   [EMPHASIS_SUPPORT] = '+'};
    char *text = ARENA_NEW(arena, char, count + 1);
    for (int i = 0; i < count; i++) {
        text[i] = letters[lights[i]];
    }
    return text;
}

/* The values, and then the constraints. */
static const char *lit_when(const Driver *driver, const Ladder *ladder, Action hover) {
    View view = *driver->view;
    view.hover = hover;
    Ui ui = ui_for(driver, &view, 0);
    Highlights highlights = ladder_highlights(&ui, ladder);
    return arena_printf(
        ui.arena, "%s %s", letters_of(highlights.values, ui.problem->value_count, ui.arena),
        letters_of(highlights.constraints, ui.problem->constraints.count, ui.arena));
}

TEST(the_graph_shows_the_rung_pointed_at_or_else_the_lowest_that_fails) {
    Driver driver = driver_start(TRIANGLE, NULL);
    Ladder ladder = climb(&driver, 4, 0);
    assert_string_equal(lit_when(&driver, &ladder, action(COMMAND_NONE, 0)), "ccSccScc SS..");
    Ui ui = ui_for(&driver, driver.view, 0);
    assert_true(ladder_highlights(&ui, &ladder).consulted[ladder.rungs[RUNG_PATH].variable]);
    assert_string_equal(lit_when(&driver, &ladder, action(COMMAND_RUNG, RUNG_K)), "ccSccSSc SS.S");
    assert_string_equal(lit_when(&driver, &ladder, action(COMMAND_RUNG, RUNG_ARC)),
                        "cccccccc ....");
    driver_stop(&driver);
}

TEST(a_wide_constraint_is_lit_with_its_arcs_unless_it_is_encoded) {
    Driver driver =
        driver_start("{\"variables\": {\"A\": \"1..2\", \"B\": \"1..2\", \"C\": \"1..2\"}, "
                     "\"constraints\": [\"A + B = C\"]}",
                     NULL);
    Ladder ladder = climb(&driver, 3, 0);
    Ui ui = ui_for(&driver, driver.view, 0);
    assert_string_equal(lit_when(&driver, &ladder, action(COMMAND_NONE, 0)), ".S.cc. S");
    assert_string_equal(letters_of(ladder_highlights(&ui, &ladder).arcs, 3, ui.arena), "SSS");
    ui.problem = encode_hidden(ui.problem, true, ui.arena).problem;
    Highlights encoded = ladder_highlights(&ui, &ladder);
    assert_string_equal(letters_of(encoded.values, ui.problem->value_count, ui.arena), ".S.cc..");
    assert_string_equal(letters_of(encoded.constraints, 3, ui.arena), "...");
    driver_stop(&driver);
}

TEST(after_a_choice_the_card_claims_nothing_of_the_whole_problem) {
    Driver driver = driver_start("four-queens", NULL);
    app_perform(driver.app, action(COMMAND_LADDER, 0));
    assert_shows(&driver, "There is a solution");
    while (driver.view->playback->state.depth == 0) {
        app_perform(driver.app, action(COMMAND_NEXT, 0));
    }
    assert_shows(&driver, "No solution fits the present choices");
    assert_shows(&driver, "yet in no such solution");
    assert_hides(&driver, "There is no solution");
    assert_hides(&driver, "in no solution");
    assert_legible(&driver, driver.view->ladder);
    Ladder unfinished = climb(&driver, 3, 1);
    assert_legible(&driver, &unfinished);
    driver_stop(&driver);
}

TEST(a_rung_states_the_work_limit_and_names_generalised_arc_consistency) {
    Driver driver = driver_start(TWO_PLUS_TWO, NULL);
    const Problem *problem = &driver.view->lesson->problem;
    Ladder ladder = climb(&driver, 3, 1);
    assert_string_equal(ladder_rung_title(driver.arena, problem, &ladder, RUNG_ARC),
                        "Generalised arc consistent?");
    assert_string_equal(ladder_rung_sentence(driver.arena, problem, &ladder, RUNG_ARC, 1),
                        "Too large to decide within the work limit of 30 million steps.");
    driver_stop(&driver);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_card_is_legible_for_every_lesson),
        cmocka_unit_test(the_controls_and_rungs_stay_where_they_are),
        cmocka_unit_test(the_graph_shows_the_rung_pointed_at_or_else_the_lowest_that_fails),
        cmocka_unit_test(a_wide_constraint_is_lit_with_its_arcs_unless_it_is_encoded),
        cmocka_unit_test(after_a_choice_the_card_claims_nothing_of_the_whole_problem),
        cmocka_unit_test(a_rung_states_the_work_limit_and_names_generalised_arc_consistency),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
