/* Runs that are stopped before their end. */
#include "engine/method.h"
#include "support/methods.h"
#include "support/naive_solver.h"
#include "support/sample_problems.h"
#include "support/testing.h"

typedef struct {
    int room;
    int refused;
    Counts taken;
} Quota;

static bool take_while_there_is_room(void *context, Event event) {
    Quota *quota = context;
    if (quota->room == 0) {
        quota->refused++;
        return false;
    }
    quota->room--;
    counts_add(&quota->taken, event);
    return true;
}

/* Returns whether the run was stopped. */
static bool assert_stops_cleanly(const Method *algorithm, const Problem *problem, int room,
                                 const bool *fixpoint) {
    Arena *arena = arena_create();
    Quota quota = {.room = room};
    Run run = algorithm_run(algorithm, problem, (RunOptions){0},
                            (Sink){take_while_there_is_room, &quota}, arena);
    assert_int_equal(quota.refused, run.status == STATUS_STOPPED);
    assert_memory_equal(&run.counts, &quota.taken, sizeof(Counts));
    for (int value = 0; fixpoint && value < problem->value_count; value++) {
        assert_false(fixpoint[value] && run.domains.removed[value]);
    }
    arena_destroy(arena);
    return run.status == STATUS_STOPPED;
}

TEST(a_stopped_run_counts_what_was_taken_and_removes_no_supported_value) {
    for (int seed = 0; seed < 60; seed++) {
        Lesson *lesson = sample_random(seed);
        const bool *fixpoint = naive_fixpoint(lesson, lesson->arena);
        for (int i = 0; i < ac_algorithm_count(); i++) {
            int room = 0;
            while (assert_stops_cleanly(ac_algorithm(i), &lesson->problem, room, fixpoint)) {
                room++;
            }
            assert_true(room > 0);
        }
        lesson_free(lesson);
    }
}

TEST(a_run_stops_in_the_middle_of_an_arc_of_ten_billion_pairs) {
    Lesson *lesson = sample_parse(
        "{`variables`: {`X`: `1..100000`, `Y`: `1..100000`}, `constraints`: [`X = Y`]}");
    bool *all = ARENA_NEW(lesson->arena, bool, lesson->problem.value_count);
    for (int value = 0; value < lesson->problem.value_count; value++) {
        all[value] = true;
    }
    for (int i = 0; i < ac_algorithm_count(); i++) {
        assert_true(assert_stops_cleanly(ac_algorithm(i), &lesson->problem, 100, all));
    }
    lesson_free(lesson);
}

TEST(a_run_ends_when_it_has_stored_too_many_supports) {
    Run run = {.counts.supports = MAX_STORED_SUPPORTS - 1};
    emit(&run, EVENT_COUNT, 0, 0, 0);
    assert_true(running(&run));
    emit(&run, EVENT_COUNT, 0, 0, 1);
    assert_int_equal(run.status, STATUS_TOO_LARGE);
    end_run(&run, EVENT_FIXPOINT, NONE);
    assert_int_equal(run.status, STATUS_TOO_LARGE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_stopped_run_counts_what_was_taken_and_removes_no_supported_value),
        cmocka_unit_test(a_run_stops_in_the_middle_of_an_arc_of_ten_billion_pairs),
        cmocka_unit_test(a_run_ends_when_it_has_stored_too_many_supports),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
