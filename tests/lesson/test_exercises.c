/* Each level keeps its promises, as judged by the engines and the naive code, which share nothing
 * with the generator; and a seed never changes its problem. */
#include "document/open_and_save.h"
#include "events/log.h"
#include "formats/open.h"
#include "lesson/course.h"
#include "lesson/exercise/exercise.h"
#include "support/naive_solver.h"
#include "support/testing.h"

#include <string.h>

enum { SEEDS = 2000 };

typedef enum { OPEN, SOLVED, WIPED_OUT, UNSOLVABLE, FATE_COUNT } Fate;

static Log log_of(const Lesson *lesson, const Method *algorithm, Counts *counts) {
    Log log = {.arena = lesson->arena, .limit = 100000};
    *counts =
        algorithm_run(algorithm, &lesson->problem, (RunOptions){0}, log_sink(&log), lesson->arena)
            .counts;
    return log;
}

/* How many events of a kind come after the n-th of another. */
static int count_after(const Log *log, EventKind kind, EventKind opener, int n) {
    int count = 0;
    for (int i = 0; i < log->count; i++) {
        count += n <= 0 && log_at(log, i).kind == kind;
        n -= log_at(log, i).kind == opener;
    }
    return count;
}

static void check_runs(const Lesson *lesson, int level) {
    static const int most_revisions[] = {0, 5, 10, 18};
    Counts counts;
    Log log = log_of(lesson, &AC3, &counts);
    assert_in_range(counts.removals, 2, 13);
    assert_in_range(counts.revisions, 4, most_revisions[level]);
    int late = count_after(&log, EVENT_REMOVE, EVENT_REVISE, lesson->problem.arcs.count + 1);
    assert_int_equal(late > 0, level > 1);
    if (level > 1) {
        log = log_of(lesson, &AC4, &counts);
        assert_in_range(count_after(&log, EVENT_REMOVE, EVENT_PROPAGATE, 1), 1,
                        count_after(&log, EVENT_DECREMENT, EVENT_PROPAGATE, 1) - 1);
        log = log_of(lesson, &AC6, &counts);
        assert_true(count_after(&log, EVENT_SUPPORT, EVENT_PROPAGATE, 1) > 0);
        assert_true(count_after(&log, EVENT_REMOVE, EVENT_PROPAGATE, 1) > 0);
    }
}

static void check_graph(const Problem *problem, int level) {
    int count = problem->variables.count;
    assert_int_equal(count, level == 1 ? 3 : 4);
    assert_int_equal(problem->edges.count, problem->constraints.count);
    assert_int_equal(problem->edges.count >= count, level == 3);
    unsigned reached = 1;
    for (int x = 0; x < count; x++) {
        assert_in_range(domain_size(problem, x), 3, 5);
        for (int arc = 0; arc < problem->arcs.count; arc++) {
            reached |= (reached >> problem->arcs.items[arc].x & 1U) << problem->arcs.items[arc].y;
        }
    }
    assert_int_equal(reached, (1U << count) - 1);
}

/* Returns the number of solutions. */
static int check_nothing_is_redundant(const Lesson *lesson) {
    int solutions = naive_solutions(&lesson->problem, lesson->arena).count;
    Problem fewer = lesson->problem;
    fewer.constraints.items = ARENA_NEW(lesson->arena, Constraint, fewer.constraints.count);
    int count = --fewer.constraints.count;
    for (int dropped = 0; dropped <= count; dropped++) {
        for (int c = 0; c < count; c++) {
            fewer.constraints.items[c] = lesson->problem.constraints.items[c + (c >= dropped)];
        }
        assert_true(naive_solutions(&fewer, lesson->arena).count > solutions);
    }
    return solutions;
}

static Fate fate_of(const Lesson *lesson, int solutions) {
    const bool *kept = naive_fixpoint(lesson, lesson->arena);
    if (!kept) {
        return WIPED_OUT;
    }
    int left = 0;
    for (int id = 0; id < lesson->problem.value_count; id++) {
        left += kept[id];
    }
    if (solutions == 0) {
        return UNSOLVABLE;
    }
    return left == lesson->problem.variables.count ? SOLVED : OPEN;
}

static Lesson *open_exercise(Exercise exercise, Arena *arena) {
    Diagnostic error;
    Lesson *lesson = lesson_open(exercise_name(exercise, arena), &error);
    assert_non_null(lesson);
    return lesson;
}

static void check_level(int level, int *fates) {
    Arena *arena = arena_create();
    Lesson *first = open_exercise((Exercise){level, 0}, arena);
    for (int seed = 0; seed < SEEDS; seed++) {
        Lesson *lesson = open_exercise((Exercise){level, seed % 2 ? seed : MAX_SEED - seed}, arena);
        check_graph(&lesson->problem, level);
        check_runs(lesson, level);
        fates[fate_of(lesson, check_nothing_is_redundant(lesson))]++;
        assert_string_equal(lesson->introduction, first->introduction);
        assert_string_equal(lesson->summary, first->summary);
        assert_null(lesson->teaching.takeaway);
        assert_int_equal(lesson->teaching.notes.count + lesson->teaching.claims.count, 0);
        lesson_free(lesson);
    }
    lesson_free(first);
    arena_destroy(arena);
}

TEST(the_first_two_levels_prune_and_leave_solutions) {
    for (int level = 1; level <= 2; level++) {
        int fates[FATE_COUNT] = {0};
        check_level(level, fates);
        assert_int_equal(fates[OPEN], SEEDS);
    }
}

TEST(level_three_ends_in_every_way_about_as_often) {
    int fates[FATE_COUNT] = {0};
    check_level(3, fates);
    for (int fate = 0; fate < FATE_COUNT; fate++) {
        assert_in_range(fates[fate], SEEDS / 5, SEEDS * 3 / 10);
    }
}

/* Every third seed has the same letters, so a difference among those is a real one. */
TEST(seeds_differ_and_no_kind_of_formula_takes_over) {
    enum { SAMPLE = 300 };
    const char *const signs[] = {
        " != ", " < ", " > ", " <= ", " >= ", " mod ", "odd(", "| = ", " * "};
    Arena *arena = arena_create();
    for (int level = 1; level <= EXERCISE_LEVELS; level++) {
        const char *problems[SAMPLE];
        int uses[COUNT_OF(signs)] = {0};
        int repeats = 0;
        for (int i = 0; i < SAMPLE; i++) {
            problems[i] = strstr(exercise_text((Exercise){level, 3 * i}, arena), "\"variables\"");
            for (int j = 0; j < i; j++) {
                repeats += strcmp(problems[i], problems[j]) == 0;
            }
            for (int s = 0; s < COUNT_OF(signs); s++) {
                uses[s] += strstr(problems[i], signs[s]) != NULL;
            }
        }
        assert_in_range(repeats, 0, SAMPLE / 100);
        for (int s = 0; s < COUNT_OF(signs); s++) {
            assert_in_range(uses[s], SAMPLE / 20, SAMPLE * 3 / 4);
        }
    }
    arena_destroy(arena);
}

/* From its variables on, without white space or quotes. */
static const char *problem_of(Exercise exercise, Arena *arena) {
    char *text = arena_strdup(arena, strstr(exercise_text(exercise, arena), "\"variables\""));
    char *end = text;
    for (const char *c = text; *c; c++) {
        *end = *c;
        end += strchr(" \n\"", *c) == NULL;
    }
    *end = '\0';
    return text;
}

/* These seeds are on people's worksheets. If this fails, mend the generator and not the test. */
TEST(a_seed_is_the_same_problem_for_ever) {
    static const struct {
        const char *problem; /* The problem for the seed 4711. */
        uint32_t digest;     /* A hash of the first 500 problems. */
    } golden[EXERCISE_LEVELS] = {
        {"variables:{K:2..5,L:3..7,M:1..4},constraints:[|K-L|<=1,L*M<=7]}", 2046820260U},
        {"variables:{K:1..5,L:3..5,M:1..4,N:1..4},constraints:[K+L<=7,L>M,M=N+2]}", 4012259794U},
        {"variables:{K:1..4,L:3..7,M:1..3,N:1..3},constraints:[K*L<=9,K=2*N,odd(L+M),M>N]}",
         3809731573U},
    };
    Arena *arena = arena_create();
    for (int level = 1; level <= EXERCISE_LEVELS; level++) {
        assert_string_equal(problem_of((Exercise){level, 4711}, arena), golden[level - 1].problem);
        uint32_t digest = 0;
        for (int seed = 0; seed < 500; seed++) {
            for (const char *c = problem_of((Exercise){level, seed}, arena); *c; c++) {
                digest = 31 * digest + (unsigned char)*c;
            }
        }
        assert_int_equal(digest, golden[level - 1].digest);
    }
    arena_destroy(arena);
}

TEST(a_bad_name_is_told_what_to_mend) {
    const char *const cases[][2] = {{"exercise-4-1", "level is 1, 2 or 3"},
                                    {"exercise-0-1", "level is 1, 2 or 3"},
                                    {"exercise-12-1", "level is 1, 2 or 3"},
                                    {"exercise-2", "its level and its seed"},
                                    {"exercise-2-", "from 0 to 2147483646"},
                                    {"exercise-2--1", "from 0 to 2147483646"},
                                    {"exercise-2-7x", "from 0 to 2147483646"},
                                    {"exercise-2-2147483647", "from 0 to 2147483646"},
                                    {"exercise-2-99999999999999999999999", "from 0 to 2147483646"},
                                    {"Exercise-2-7", "did you mean 'exercise-2-7'?"},
                                    {"exercise-2-7.json", "no such file"}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Diagnostic error;
        assert_false(course_has(cases[i][0]));
        assert_null(lesson_open(cases[i][0], &error));
        assert_non_null(strstr(error.message, cases[i][1]));
    }
}

TEST(an_exercise_has_one_name_and_can_be_edited) {
    Arena *arena = arena_create();
    Diagnostic error;
    Lesson *lesson = course_open("exercise-2-007", &error);
    assert_string_equal(lesson->source, "exercise-2-7");
    Document *document = document_open(lesson->source, &error);
    assert_string_equal(document_text(document), exercise_text((Exercise){2, 7}, arena));
    assert_string_equal(document_suggested_name(document, arena), "exercise-2-7.json");
    document_free(document);
    lesson_free(lesson);
    arena_destroy(arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_first_two_levels_prune_and_leave_solutions),
        cmocka_unit_test(level_three_ends_in_every_way_about_as_often),
        cmocka_unit_test(seeds_differ_and_no_kind_of_formula_takes_over),
        cmocka_unit_test(a_seed_is_the_same_problem_for_ever),
        cmocka_unit_test(a_bad_name_is_told_what_to_mend),
        cmocka_unit_test(an_exercise_has_one_name_and_can_be_edited),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
