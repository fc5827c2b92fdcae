/* Runs that are refused, and searches that stop at a limit. */
#include "base/string_builder.h"
#include "engine/path/complete_graph.h"
#include "engine/random_trials.h"
#include "support/sample_problems.h"
#include "support/testing.h"

#include <string.h>

static void assert_refused(const Method *algorithm, const Lesson *lesson, RunOptions options,
                           const char *cause) {
    const char *refusal = plan_run(algorithm, &lesson->problem, options, lesson->arena).refusal;
    assert_true(refusal && strstr(refusal, cause) && strstr(refusal, "use AC-3"));
    assert_null(plan_run(&AC3, &lesson->problem, options, lesson->arena).refusal);
}

static Lesson *sum_below(int size, int limit) {
    Arena *arena = arena_create();
    Lesson *lesson = sample_parse(
        arena_printf(arena,
                     "{`domains`: {`d`: `1..%d`}, `variables`: {`X`: `d`, `Y`: `d`, `Z`: `d`},"
                     " `constraints`: [`X + Y + Z < %d`]}",
                     size, limit));
    arena_destroy(arena);
    return lesson;
}

static void assert_not_encoded(Lesson *lesson) {
    assert_refused(&AC4, lesson, (RunOptions){0}, "encoding");
    assert_refused(&PC2, lesson, (RunOptions){0}, "encoding");
    assert_refused(&AC6, lesson, (RunOptions){.search = &MAC}, "encoding");
    RunOptions forward = {.search = &FORWARD_CHECKING, .preprocess = true};
    Plan plan = plan_run(&AC4, &lesson->problem, forward, lesson->arena);
    assert_null(plan.refusal);
    assert_ptr_equal(plan.algorithm, &AC3);
    lesson_free(lesson);
}

TEST(an_encoding_with_too_many_tuples_to_try_or_to_keep_is_refused) {
    assert_not_encoded(sum_below(171, 4));
    assert_not_encoded(sum_below(47, 1000));
}

static void assert_too_large_for_pc2(Lesson *lesson) {
    assert_refused(&PC2, lesson, (RunOptions){0}, "table for every two");
    lesson_free(lesson);
}

TEST(pc2_refuses_search_and_large_problems) {
    Lesson *most = sample_domino(MAX_PATH_VARIABLES, 2);
    assert_null(plan_run(&PC2, &most->problem, (RunOptions){0}, most->arena).refusal);
    assert_refused(&PC2, most, (RunOptions){.search = &MAC}, "search");
    assert_refused(&PC2, most, sample_decisions(&most->problem, 1, most->arena), "search");
    lesson_free(most);
    assert_too_large_for_pc2(sample_domino(MAX_PATH_VARIABLES + 1, 2));
    assert_too_large_for_pc2(sample_domino(3, 1300));
}

static Lesson *large_pair(const char *constraints) {
    Arena *arena = arena_create();
    Lesson *lesson = sample_parse(arena_printf(
        arena, "{`variables`: {`X`: `1..10000`, `Y`: `1..10000`, `Z`: [7]}, `constraints`: [%s]}",
        constraints));
    arena_destroy(arena);
    return lesson;
}

TEST(support_lists_that_will_not_fit_are_refused_before_the_run) {
    static const char *const dense[] = {"`X != Y`", "`X < Y`", "`(X + Y) mod 5 = 0`"};
    for (int i = 0; i < COUNT_OF(dense); i++) {
        Lesson *lesson = large_pair(dense[i]);
        assert_refused(&AC4, lesson, (RunOptions){0}, "AC-4 would store more than 20 million");
        assert_null(plan_run(&AC6, &lesson->problem, (RunOptions){0}, lesson->arena).refusal);
        RunOptions unused = {.search = &FORWARD_CHECKING};
        assert_null(plan_run(&AC4, &lesson->problem, unused, lesson->arena).refusal);
        lesson_free(lesson);
    }
}

TEST(lists_that_are_sparse_or_that_set_up_keeps_short_are_not_refused) {
    static const char *const fitting[] = {"`X = Y`", "`X < 20`, `X != Y`", "`X = Z`, `X != Y`",
                                          "`Z > X + 9`, `X != Y`"};
    for (int i = 0; i < COUNT_OF(fitting); i++) {
        Lesson *lesson = large_pair(fitting[i]);
        assert_null(plan_run(&AC4, &lesson->problem, (RunOptions){0}, lesson->arena).refusal);
        lesson_free(lesson);
    }
}

TEST(a_matrix_that_has_no_room_is_done_without) {
    Lesson *lesson = sample_domino(3, 70);
    for (int has_room = 0; has_room < 2; has_room++) {
        Relations *relations = relations_create(lesson->arena, &lesson->problem);
        relations->spare_bytes = (int64_t)sizeof(Word) * 2 * 70 * 2 - !has_room;
        for (int pair = 0; pair < 3 * 70 * 70; pair++) {
            int a = pair / 70 % 70;
            int b = pair % 70;
            assert_int_equal(relations_allow(relations, 1, a, b), a == b);
            assert_int_equal((relations_word(relations, 0, a, b / 64) & bit_of(b)) != 0, a == b);
        }
        assert_int_equal(relations_matrix(relations, 2) != NULL, has_room);
    }
    lesson_free(lesson);
}

TEST(a_search_with_too_much_to_undo_is_too_large) {
    Arena *arena = arena_create();
    Run run = {.arena = arena, .depth = 1, .trail = {.count = MAX_CHANGES}};
    int cell = 0;
    store(&run, &cell, 1);
    assert_int_equal(run.status, STATUS_TOO_LARGE);
    arena_destroy(arena);
}

static Lesson *free_variables(int count) {
    Builder json = {.arena = arena_create()};
    builder_add(&json, "{`domains`: {`d`: `0..1`}, `variables`: {");
    for (int i = 0; i < count; i++) {
        builder_printf(&json, "%s`x%d`: `d`", i == 0 ? "" : ", ", i);
    }
    builder_add(&json, "}}");
    Lesson *lesson = sample_parse(builder_text(&json));
    arena_destroy(json.arena);
    return lesson;
}

TEST(the_deepest_search_fits_the_stack_and_a_deeper_one_is_too_large) {
    for (int extra = 0; extra <= 1; extra++) {
        Lesson *lesson = free_variables(MAX_DEPTH + extra);
        RunOptions options = {.search = extra == 0 ? &MAC : &DOMAIN_SPLITTING};
        Run run = planned_run(&AC3, lesson, options, (Sink){0}, lesson->arena);
        assert_int_equal(run.status, extra == 0 ? STATUS_CONSISTENT : STATUS_TOO_LARGE);
        assert_int_equal(run.counts.nodes, MAX_DEPTH);
        lesson_free(lesson);
    }
}

static bool stop_at_third_asking(void *context) {
    return ++*(int *)context == 3;
}

TEST(a_search_stops_in_the_middle_of_weighing_ten_billion_pairs) {
    Lesson *lesson = sample_parse(
        "{`variables`: {`X`: `1..100000`, `Y`: `1..100000`}, `constraints`: [`X = Y`]}");
    int askings = 0;
    RunOptions options = {.search = &BACKTRACKING,
                          .value_order = VALUE_LCV,
                          .should_stop = stop_at_third_asking,
                          .context = &askings};
    Run run = planned_run(&AC3, lesson, options, (Sink){0}, lesson->arena);
    assert_int_equal(run.status, STATUS_STOPPED);
    assert_int_equal(run.counts.nodes, 0);
    assert_int_equal(askings, 3);
    lesson_free(lesson);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_encoding_with_too_many_tuples_to_try_or_to_keep_is_refused),
        cmocka_unit_test(pc2_refuses_search_and_large_problems),
        cmocka_unit_test(support_lists_that_will_not_fit_are_refused_before_the_run),
        cmocka_unit_test(lists_that_are_sparse_or_that_set_up_keeps_short_are_not_refused),
        cmocka_unit_test(a_matrix_that_has_no_room_is_done_without),
        cmocka_unit_test(a_search_with_too_much_to_undo_is_too_large),
        cmocka_unit_test(the_deepest_search_fits_the_stack_and_a_deeper_one_is_too_large),
        cmocka_unit_test(a_search_stops_in_the_middle_of_weighing_ten_billion_pairs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
