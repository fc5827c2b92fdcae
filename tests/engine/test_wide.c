/* Generalised arc consistency, with and without the encoding, and decisions by hand. */
#include "csp/wide_arcs.h"
#include "engine/random_trials.h"
#include "events/checked_pairs.h"
#include "support/methods.h"
#include "support/naive_solver.h"
#include "support/sample_problems.h"
#include "support/testing.h"

enum { PROBLEMS = 3000 };

static void assert_naive_domains(const Lesson *lesson, int seed, RunOptions options, Arena *arena) {
    const bool *live =
        naive_fixpoint_after(lesson, options.decisions, options.decision_count, arena);
    options.order = (QueueOrder)(seed / 2 % ORDER_COUNT);
    options.seed = (uint64_t)seed;
    for (int i = 0; i < ac_algorithm_count(); i++) {
        Run run = planned_run(ac_algorithm(i), lesson, options, (Sink){0}, arena);
        assert_int_equal(run.problem->hidden_count,
                         ac_algorithm(i)->binary_only ? lesson->problem.wide.count : 0);
        if (!run_leaves(&run, lesson, live)) {
            fail_msg("problem %d, %s", seed, ac_algorithm(i)->name);
        }
    }
}

static void assert_fixpoint(const Lesson *lesson, int seed, Arena *arena) {
    assert_naive_domains(lesson, seed, (RunOptions){0}, arena);
}

TEST(every_algorithm_reaches_the_naive_generalised_fixpoint) {
    for_each_trial(PROBLEMS, assert_fixpoint);
}

static void assert_decisions_narrow(const Lesson *lesson, int seed, Arena *arena) {
    assert_naive_domains(lesson, seed, sample_decisions(&lesson->problem, seed, arena), arena);
}

TEST(decisions_by_hand_give_the_fixpoint_of_the_narrowed_problem) {
    for_each_trial(PROBLEMS, assert_decisions_narrow);
}

TEST(tuples_are_scanned_like_a_counter_over_the_values_left) {
    Lesson *lesson = sample_parse(
        "{`variables`: {`X`: `0..2`, `Y`: `0..1`, `Z`: `0..3`}, `constraints`: [`X + Y = Z`]}");
    Domains domains = domains_create(lesson->arena, &lesson->problem);
    domains_remove(&domains, 0, 1);
    domains_remove(&domains, 2, 0);
    domains_remove(&domains, 2, 2);
    const int from_y = 1;
    const int expected[][3] = {{0, 1, 1}, {0, 1, 3}, {2, 1, 1}, {2, 1, 3}};
    CheckedPairs checked = checked_pairs_create(lesson->arena, &lesson->problem);
    int b = NONE;
    for (int i = 0; i < COUNT_OF(expected); i++) {
        int tuple[3];
        b = wide_next_tuple(&domains, from_y, b);
        wide_tuple(&lesson->problem, from_y, 1, b, tuple);
        assert_memory_equal(tuple, expected[i], sizeof tuple);
        assert_false(checked_pairs_add(&checked, (Event){EVENT_CHECK_FAILS, from_y, 1, b}));
        assert_true(checked_pairs_add(&checked, (Event){EVENT_CHECK_FAILS, from_y, 1, b}));
    }
    assert_int_equal(wide_next_tuple(&domains, from_y, b), NONE);
    assert_int_equal(candidate_count(&lesson->problem, from_y), 12);
    lesson_free(lesson);
}

TEST(a_hidden_variable_has_the_allowed_tuples_and_a_name_of_its_own) {
    Lesson *lesson = sample_parse(
        "{`variables`: {`H1`: `0..1`, `Y`: `0..1`, `Z`: `1..2`}, `constraints`: [`H1 + Y = Z`]}");
    const Problem *encoded =
        plan_run(&AC4, &lesson->problem, (RunOptions){0}, lesson->arena).problem;
    assert_string_equal(variable_name(encoded, 3), "H1′");
    assert_int_equal(domain_size(encoded, 3), 3);
    assert_string_equal(value_text(encoded, 3, 0), "(0,1,1)");
    assert_string_equal(value_text(encoded, 3, 2), "(1,1,2)");
    assert_int_equal(encoded->edges.count, 3);
    lesson_free(lesson);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_algorithm_reaches_the_naive_generalised_fixpoint),
        cmocka_unit_test(decisions_by_hand_give_the_fixpoint_of_the_narrowed_problem),
        cmocka_unit_test(tuples_are_scanned_like_a_counter_over_the_values_left),
        cmocka_unit_test(a_hidden_variable_has_the_allowed_tuples_and_a_name_of_its_own),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
