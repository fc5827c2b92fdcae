/* What must hold of every engine, on thousands of random problems. */
#include "base/random.h"
#include "engine/method.h"
#include "events/checked_pairs.h"
#include "support/methods.h"
#include "support/naive_solver.h"
#include "support/sample_problems.h"
#include "support/testing.h"

enum { PROBLEMS = 4000 };

static void for_each_problem(void (*property)(const Lesson *lesson, int seed, Arena *arena)) {
    for (int seed = 0; seed < PROBLEMS; seed++) {
        Arena *arena = arena_create();
        Lesson *lesson = sample_random(seed);
        property(lesson, seed, arena);
        lesson_free(lesson);
        arena_destroy(arena);
    }
}

static Run plain_run(const Method *algorithm, const Lesson *lesson, Arena *arena) {
    return algorithm_run(algorithm, &lesson->problem, (RunOptions){0}, (Sink){0}, arena);
}

static bool has_isolated_variable(const Problem *problem) {
    for (int x = 0; x < problem->variables.count; x++) {
        if (problem->arcs_into[x].count == 0) {
            return true;
        }
    }
    return false;
}

TEST(the_sample_has_plenty_of_every_kind_of_problem) {
    enum { WIPED_OUT, SOLVED, PRUNED, UNTOUCHED, REQUEUED, MERGED, APART, ISOLATED, KINDS };
    int seen[KINDS] = {0};
    for (int seed = 0; seed < PROBLEMS; seed++) {
        Lesson *lesson = sample_random(seed);
        Run run = plain_run(&AC3, lesson, lesson->arena);
        bool open = run.status == STATUS_CONSISTENT && !domains_all_single(&run.domains);
        seen[WIPED_OUT] += run.status == STATUS_WIPEOUT;
        seen[SOLVED] += domains_all_single(&run.domains);
        seen[PRUNED] += open && run.counts.removals > 0;
        seen[UNTOUCHED] += run.counts.removals == 0;
        seen[REQUEUED] += run.counts.revisions > lesson->problem.arcs.count;
        seen[lesson->merge ? MERGED : APART] += lesson->problem.shares_pairs;
        seen[ISOLATED] += has_isolated_variable(&lesson->problem);
        lesson_free(lesson);
    }
    for (int kind = 0; kind < KINDS; kind++) {
        assert_in_range(seen[kind], PROBLEMS / 25, PROBLEMS * 3 / 5);
    }
}

static bool reaches(const Run *run, const bool *fixpoint) {
    for (int value = 0; fixpoint && value < run->problem->value_count; value++) {
        if (run->domains.removed[value] == fixpoint[value]) {
            return false;
        }
    }
    return run->status == (fixpoint ? STATUS_CONSISTENT : STATUS_WIPEOUT);
}

static void assert_fixpoint_is_reached(const Lesson *lesson, int seed, Arena *arena) {
    const bool *fixpoint = naive_fixpoint(lesson, arena);
    for (int i = 0; i < ac_algorithm_count(); i++) {
        int orders = ac_algorithm(i)->family == FAMILY_ARC_QUEUE ? ORDER_COUNT : 1;
        for (int order = 0; order < orders; order++) {
            RunOptions options = {.order = (QueueOrder)order, .seed = (uint64_t)seed};
            Run run = algorithm_run(ac_algorithm(i), &lesson->problem, options, (Sink){0}, arena);
            if (!reaches(&run, fixpoint)) {
                fail_msg("problem %d, %s, order %d", seed, ac_algorithm(i)->name, order);
            }
        }
    }
}

TEST(every_engine_and_order_reaches_the_naive_fixpoint) {
    for_each_problem(assert_fixpoint_is_reached);
}

/* Some of these arcs will not be waiting when their turn comes, and are passed over. */
static void assert_picks_reach_fixpoint(const Lesson *lesson, int seed, Arena *arena) {
    const bool *fixpoint = naive_fixpoint(lesson, arena);
    Random random = {(uint64_t)seed};
    int arcs = lesson->problem.arcs.count;
    PickedArc *picks = ARENA_NEW(arena, PickedArc, 3 * arcs);
    for (int turn = 0; turn < 3 * arcs; turn++) {
        picks[turn] = (PickedArc){turn, random_below(&random, arcs)};
    }
    for (int i = 0; i < ac_algorithm_count(); i++) {
        RunOptions options = {.picks = picks, .pick_count = 3 * arcs};
        Run run = algorithm_run(ac_algorithm(i), &lesson->problem, options, (Sink){0}, arena);
        if (!reaches(&run, fixpoint)) {
            fail_msg("problem %d, %s", seed, ac_algorithm(i)->name);
        }
    }
}

TEST(any_picks_reach_the_naive_fixpoint) {
    for_each_problem(assert_picks_reach_fixpoint);
}

static void assert_solutions_are_kept(const Lesson *lesson, int seed, Arena *arena) {
    Solutions solutions = naive_solutions(&lesson->problem, arena);
    for (int i = 0; i < ac_algorithm_count(); i++) {
        Run run = plain_run(ac_algorithm(i), lesson, arena);
        for (int value = 0; value < lesson->problem.value_count; value++) {
            if (solutions.uses[value] && run.domains.removed[value]) {
                fail_msg("problem %d: %s loses a solution", seed, ac_algorithm(i)->name);
            }
        }
        assert_true(!domains_all_single(&run.domains) || solutions.count == 1);
    }
}

TEST(no_solution_is_lost_and_a_solved_problem_has_one) {
    for_each_problem(assert_solutions_are_kept);
}

typedef struct {
    CheckedPairs pairs;
    int repeats;
} Repeats;

static bool note_repeat(void *context, Event event) {
    Repeats *seen = context;
    seen->repeats += event_in(event, EVENTS(ANY_CHECK)) && checked_pairs_add(&seen->pairs, event);
    return true;
}

static int repeats_of(const Method *algorithm, const Lesson *lesson, RunOptions options,
                      Arena *arena) {
    Repeats seen = {checked_pairs_create(arena, &lesson->problem), 0};
    algorithm_run(algorithm, &lesson->problem, options, (Sink){note_repeat, &seen}, arena);
    return seen.repeats;
}

static void assert_no_work_is_wasted(const Lesson *lesson, int seed, Arena *arena) {
    RunOptions options = {.order = (QueueOrder)(seed / 2 % ORDER_COUNT), .seed = (uint64_t)seed};
    assert_int_equal(repeats_of(&AC4, lesson, options, arena), 0);
    assert_int_equal(repeats_of(&AC6, lesson, options, arena), 0);
    assert_int_equal(repeats_of(&AC2001, lesson, options, arena), 0);

    Counts ac3 = plain_run(&AC3, lesson, arena).counts;
    Counts ac2001 = plain_run(&AC2001, lesson, arena).counts;
    assert_int_equal(ac2001.revisions, ac3.revisions);
    assert_int_equal(ac2001.checks, ac3.checks - repeats_of(&AC3, lesson, (RunOptions){0}, arena));
    assert_true(plain_run(&AC6, lesson, arena).counts.checks <=
                plain_run(&AC4, lesson, arena).counts.checks);
}

TEST(the_optimal_algorithms_never_repeat_a_check) {
    for_each_problem(assert_no_work_is_wasted);
}

static void assert_memory_is_bounded(const Lesson *lesson, int seed, Arena *arena) {
    (void)seed;
    const Problem *problem = &lesson->problem;
    assert_true(plain_run(&AC3, lesson, arena).counts.peak_memory <= problem->arcs.count);
    assert_true(plain_run(&AC2001, lesson, arena).counts.peak_memory <=
                problem->slot_count + problem->arcs.count);
    assert_true(plain_run(&AC6, lesson, arena).counts.peak_memory <= problem->slot_count);
}

TEST(memory_stays_within_each_bound) {
    for_each_problem(assert_memory_is_bounded);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_sample_has_plenty_of_every_kind_of_problem),
        cmocka_unit_test(every_engine_and_order_reaches_the_naive_fixpoint),
        cmocka_unit_test(any_picks_reach_the_naive_fixpoint),
        cmocka_unit_test(no_solution_is_lost_and_a_solved_problem_has_one),
        cmocka_unit_test(the_optimal_algorithms_never_repeat_a_check),
        cmocka_unit_test(memory_stays_within_each_bound),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
