/* The textbook examples of each level of consistency, and problems of a classroom's size. */
#include "base/string_builder.h"
#include "csp/generate.h"
#include "engine/method.h"
#include "narrate/ladder_text.h"
#include "support/sample_problems.h"
#include "support/testing.h"

typedef struct {
    Lesson *lesson;
    Domains domains;
    Ladder ladder;
} Case;

static Case start(const char *json) {
    Lesson *lesson = sample_parse(json);
    return (Case){.lesson = lesson, .domains = domains_create(lesson->arena, &lesson->problem)};
}

/* A letter for each rung from the bottom up, and then one for whether there is a solution. */
static const char *rulings(const Ladder *ladder, Arena *arena) {
    static const char letters[] = {[RULING_YES] = 'y', [RULING_NO] = 'n', [RULING_TOO_LARGE] = '?'};
    Builder text = {.arena = arena};
    for (int kind = 0; kind < RUNG_COUNT; kind++) {
        builder_printf(&text, "%c", letters[ladder->rungs[kind].ruling]);
    }
    builder_printf(&text, " %c", letters[ladder->solvable]);
    return builder_text(&text);
}

static const char *decide_with(Case *test, LadderOptions options) {
    Arena *arena = test->lesson->arena;
    test->ladder = ladder_decide(&test->lesson->problem, &test->domains, options, arena);
    return rulings(&test->ladder, arena);
}

static const char *decide(Case *test, int k) {
    return decide_with(test, (LadderOptions){.k = k, .merge = true});
}

static const char *sentence(const Case *test, RungKind kind) {
    return ladder_rung_sentence(test->lesson->arena, &test->lesson->problem, &test->ladder, kind,
                                MAX_LADDER_DETAIL);
}

static const char *values_sentence(const Case *test) {
    return ladder_values_sentence(test->lesson->arena, &test->ladder, false);
}

TEST(the_two_colour_triangle_is_arc_but_not_path_consistent) {
    Case test = start("{`domains`: {`c`: [`red`, `blue`]}, `variables`: {`A`: `c`, `B`: `c`, "
                      "`C`: `c`}, `constraints`: [{`alldifferent`: [`A`, `B`, `C`]}]}");
    assert_string_equal(decide(&test, 2), "yynyyn n");
    assert_string_equal(sentence(&test, RUNG_PATH),
                        "B = red and C = blue cannot be extended to A.");
    assert_string_equal(values_sentence(&test), "6 values are left, yet in no solution:");
    assert_string_equal(decide(&test, 4), "yynynn n");
    assert_string_equal(sentence(&test, RUNG_K),
                        "With only 3 variables, there is nothing to check.");
    lesson_free(test.lesson);
}

TEST(four_different_variables_on_three_values_are_path_but_not_4_consistent) {
    Case test = start("{`variables`: {`A`: `1..3`, `B`: `1..3`, `C`: `1..3`, `D`: `1..3`}, "
                      "`constraints`: [{`alldifferent`: [`A`, `B`, `C`, `D`]}]}");
    assert_string_equal(decide(&test, 3), "yyyyyn n");
    assert_string_equal(decide(&test, 4), "yyynnn n");
    assert_string_equal(sentence(&test, RUNG_K), "B = 1, C = 2 and D = 3 cannot be extended to A.");
    assert_string_equal(
        ladder_rung_sentence(test.lesson->arena, &test.lesson->problem, &test.ladder, RUNG_K, 1),
        "B = 1 and 2 more cannot be extended to A.");
    assert_string_equal(
        ladder_rung_title(test.lesson->arena, &test.lesson->problem, &test.ladder, RUNG_STRONG_K),
        "Not strongly 4-consistent");
    lesson_free(test.lesson);
}

TEST(a_problem_can_be_3_but_not_2_consistent) {
    Case test = start("{`variables`: {`A`: [1], `B`: [1, 2], `C`: [1]}, "
                      "`constraints`: [`A != B`, `B != C`]}");
    assert_string_equal(decide(&test, 3), "ynyynn y");
    assert_string_equal(sentence(&test, RUNG_ARC), "B = 1 has no support in A under A ≠ B.");
    assert_string_equal(sentence(&test, RUNG_STRONG_K), "B = 1 cannot be extended to A.");
    assert_string_equal(values_sentence(&test), "1 value is left, yet in no solution:");
    assert_string_equal(decide(&test, 2), "ynynnn y");
    lesson_free(test.lesson);
}

TEST(constraints_taken_apart_can_be_arc_but_not_2_consistent) {
    Case test = start("{`variables`: {`A`: `1..2`, `B`: `1..2`}, "
                      "`constraints`: [`A = B`, `A != B`]}");
    assert_string_equal(decide_with(&test, (LadderOptions){.k = 2}), "yyynnn n");
    assert_string_equal(decide(&test, 2), "ynynnn n");
    assert_string_equal(sentence(&test, RUNG_ARC), "A = 1 has no support in B.");
    lesson_free(test.lesson);
}

TEST(a_value_that_breaks_a_unary_constraint_fails_every_strong_rung) {
    Case test = start("{`variables`: {`A`: `1..2`}, `constraints`: [`A > 1`]}");
    assert_string_equal(decide(&test, 1), "nyynnn y");
    assert_string_equal(sentence(&test, RUNG_GLOBAL), "A = 1 breaks A > 1.");
    domains_remove(&test.domains, 0, 0);
    assert_string_equal(decide(&test, 1), "yyyyyy y");
    assert_string_equal(values_sentence(&test), "Every value that is left is in some solution.");
    domains_remove(&test.domains, 0, 1);
    assert_string_equal(decide(&test, 1), "yyynnn n");
    assert_string_equal(sentence(&test, RUNG_GLOBAL), "A has no values left.");
    assert_string_equal(values_sentence(&test), "No values are left.");
    lesson_free(test.lesson);
}

static bool ends_differ(const void *context, int x, int a, int y, int b) {
    (void)context;
    return x == 0 && y == 2 && a != b;
}

TEST(path_consistency_looks_at_variables_that_are_not_joined) {
    Case test = start("{`variables`: {`A`: `1..2`, `B`: `1..2`, `C`: `1..2`}, "
                      "`constraints`: [`A = B`, `B = C`]}");
    assert_string_equal(decide(&test, 3), "yynnnn y");
    assert_string_equal(sentence(&test, RUNG_PATH), "A = 1 and C = 2 cannot be extended to B.");
    assert_string_equal(decide_with(&test, (LadderOptions){.k = 3, .struck.has = ends_differ}),
                        "yyyyyy y");
    lesson_free(test.lesson);
}

TEST(a_ternary_constraint_counts_for_3_but_not_for_path_consistency) {
    Case test = start("{`variables`: {`A`: `0..1`, `B`: `0..1`, `C`: `0..1`}}");
    Problem *problem = &test.lesson->problem;
    ARRAY_PUSH(test.lesson->arena, &problem->constraints,
               constraint_from_table(test.lesson->arena, problem->variables.items,
                                     (const int[]){0, 1, 2}, 3, (const int[]){0, 0, 0, 1, 1, 1}, 2,
                                     true));
    assert_string_equal(decide(&test, 3), "yyynnn y");
    domains_remove(&test.domains, 2, 1);
    assert_string_equal(decide(&test, 2), "ynyyyn y");
    assert_string_equal(sentence(&test, RUNG_ARC), "A = 1 has no support under the table.");
    lesson_free(test.lesson);
}

static Case start_queens(int n) {
    Arena *arena = arena_create();
    Builder json = {.arena = arena};
    for (int i = 0; i < n; i++) {
        builder_printf(&json, "%s`Q%d`: `1..%d`", i == 0 ? "{`variables`: {" : ", ", i, n);
    }
    for (int j = 1; j < n; j++) {
        for (int i = 0; i < j; i++) {
            builder_printf(&json, "%s`Q%d != Q%d and |Q%d - Q%d| != %d`",
                           j == 1 ? "}, `constraints`: [" : ", ", i, j, i, j, j - i);
        }
    }
    builder_add(&json, "]}");
    Case test = start(builder_text(&json));
    arena_destroy(arena);
    return test;
}

TEST(eight_queens_is_strongly_3_consistent_and_no_more) {
    Case test = start_queens(8);
    assert_string_equal(decide(&test, 3), "yyyyyn y");
    for (int k = 4; k <= 8; k++) {
        assert_string_equal(decide(&test, k), "yyynnn y");
    }
    assert_int_equal(test.ladder.in_no_solution.count + test.ladder.undecided.count, 0);
    lesson_free(test.lesson);
}

static Case start_sudoku(const char *grid) {
    Arena *arena = arena_create();
    Builder json = {.arena = arena};
    for (int i = 0; i < 81; i++) {
        builder_printf(&json, "%s`c%d`: `%c..%c`", i == 0 ? "{`variables`: {" : ", ", i,
                       grid[i] == '.' ? '1' : grid[i], grid[i] == '.' ? '9' : grid[i]);
    }
    for (int j = 1; j < 81; j++) {
        for (int i = 0; i < j; i++) {
            if (i / 9 == j / 9 || i % 9 == j % 9 || (i / 27 == j / 27 && i % 9 / 3 == j % 9 / 3)) {
                builder_printf(&json, "%s`c%d != c%d`", j == 1 ? "}, `constraints`: [" : ", ", i,
                               j);
            }
        }
    }
    builder_add(&json, "]}");
    Case test = start(builder_text(&json));
    arena_destroy(arena);
    return test;
}

TEST(a_hard_sudoku_is_decided_down_to_its_one_solution) {
    Case test = start_sudoku("8..........36......7..9.2...5...7.......457.....1...3..."
                             "1....68..85...1..9....4..");
    const Problem *problem = &test.lesson->problem;
    test.domains =
        algorithm_run(&AC3, problem, (RunOptions){0}, (Sink){0}, test.lesson->arena).domains;
    int left = 0;
    for (int x = 0; x < 81; x++) {
        left += domains_list(&test.domains, x, test.lesson->arena).count;
    }
    assert_string_equal(decide(&test, 5), "yynnnn y");
    assert_int_equal(test.ladder.in_no_solution.count, left - 81);
    lesson_free(test.lesson);
}

TEST(a_loose_problem_of_1000_variables_is_decided) {
    Arena *arena = arena_create();
    Problem problem = generate_random(arena, (RandomModel){1000, 5, 1500, 0.04, 1});
    Domains domains = domains_create(arena, &problem);
    Ladder ladder = ladder_decide(&problem, &domains, (LadderOptions){.k = 5}, arena);
    assert_string_equal(rulings(&ladder, arena), "yyyyyn y"); /* A value rules out one other. */
    assert_int_equal(ladder.in_no_solution.count + ladder.undecided.count, 0);
    arena_destroy(arena);
}

TEST(past_the_work_limit_a_question_is_too_large) {
    Case test = start_queens(8);
    assert_string_equal(decide_with(&test, (LadderOptions){.k = 3, .work_limit = 1000}),
                        "y????? ?");
    assert_string_equal(sentence(&test, RUNG_ARC),
                        "Too large to decide within the work limit of 30 million steps.");
    assert_string_equal(values_sentence(&test), "64 values are undecided in 30 million steps.");
    lesson_free(test.lesson);
}

TEST(the_usual_limit_stops_a_hopeless_search) {
    Case test = start("{`domains`: {`d`: `1..13`}, `variables`: {`a`: `d`, `b`: `d`, `c`: `d`, "
                      "`e`: `d`, `f`: `d`, `g`: `d`, `h`: `d`, `i`: `d`, `j`: `d`, `k`: `d`, "
                      "`l`: `d`, `m`: `d`, `n`: `d`, `o`: `d`}, `constraints`: [{`alldifferent`: "
                      "[`a`, `b`, `c`, `e`, `f`, `g`, `h`, `i`, `j`, `k`, `l`, `m`, `n`, `o`]}]}");
    assert_string_equal(decide(&test, 13), "yyyyyn ?");
    assert_int_equal(test.ladder.undecided.count, 14 * 13);
    lesson_free(test.lesson);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_two_colour_triangle_is_arc_but_not_path_consistent),
        cmocka_unit_test(four_different_variables_on_three_values_are_path_but_not_4_consistent),
        cmocka_unit_test(a_problem_can_be_3_but_not_2_consistent),
        cmocka_unit_test(constraints_taken_apart_can_be_arc_but_not_2_consistent),
        cmocka_unit_test(a_value_that_breaks_a_unary_constraint_fails_every_strong_rung),
        cmocka_unit_test(path_consistency_looks_at_variables_that_are_not_joined),
        cmocka_unit_test(a_ternary_constraint_counts_for_3_but_not_for_path_consistency),
        cmocka_unit_test(eight_queens_is_strongly_3_consistent_and_no_more),
        cmocka_unit_test(a_hard_sudoku_is_decided_down_to_its_one_solution),
        cmocka_unit_test(a_loose_problem_of_1000_variables_is_decided),
        cmocka_unit_test(past_the_work_limit_a_question_is_too_large),
        cmocka_unit_test(the_usual_limit_stops_a_hopeless_search),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
