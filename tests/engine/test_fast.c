/* The fast paths against the same runs made event by event, and AC-3bit against its definition. */
#include "base/random.h"
#include "base/string_builder.h"
#include "engine/random_trials.h"
#include "engine/relations.h"
#include "support/methods.h"
#include "support/naive_solver.h"
#include "support/sample_problems.h"
#include "support/testing.h"

static const int SIZES[] = {3, 63, 64, 65, 128, 200};

/* Four variables whose domains end on, beside and well past the ends of words. Few constraints
 * differ, so many edges share a matrix. */
static Lesson *sample_words(int seed) {
    static const char *const rules[] = {"%s < %s",
                                        "%s = %s + 1",
                                        "|%s - %s| > 60",
                                        "(%s + %s) mod 37 = 0",
                                        "%s div 64 != %s mod 3",
                                        "%s + %s > 126",
                                        "%s != %s"};
    static const char *const names[] = {"A", "B", "C", "D"};
    Random random = {(uint64_t)seed};
    Builder json = {.arena = arena_create()};
    builder_printf(&json, "{`merge`: %s, `variables`: {", seed % 2 ? "true" : "false");
    for (int x = 0; x < COUNT_OF(names); x++) {
        builder_printf(&json, "%s`%s`: `0..%d`", x == 0 ? "" : ", ", names[x],
                       SIZES[random_below(&random, COUNT_OF(SIZES))] - 1);
    }
    builder_add(&json, "}, `constraints`: [`A mod 5 != 1`");
    for (int c = 0; c < 4; c++) {
        int x = random_below(&random, 4);
        int y = (x + 1 + random_below(&random, 3)) % 4;
        const char *rule = rules[random_below(&random, COUNT_OF(rules))];
        builder_add(&json, ", `");
        for (const char *name = names[x]; *rule; rule++) {
            if (*rule == '%') {
                builder_add(&json, name);
                name = names[y];
                rule++;
            } else {
                builder_printf(&json, "%c", *rule);
            }
        }
        builder_add(&json, "`");
    }
    builder_add(&json, "]}");
    Lesson *lesson = sample_parse(builder_text(&json));
    arena_destroy(json.arena);
    return lesson;
}

/* All that a muted run still tells: its nodes, how each ended, and its solutions. */
typedef struct {
    uint64_t digest;
    int nodes_left;
} RunDigest;

static void tell(RunDigest *digest, int number) {
    digest->digest = (digest->digest + (uint64_t)number + 2) * 0x9E3779B97F4A7C15U;
}

static bool note_event(void *context, Event event) {
    RunDigest *digest = context;
    if (event_in(event, EVENTS(ANY_NODE, EVENT_CHOOSE, EVENT_WIPEOUT, EVENT_BACKTRACK))) {
        const int parts[] = {(int)event.kind, event.subject, event.a, event.b};
        for (int i = 0; i < COUNT_OF(parts); i++) {
            tell(digest, parts[i]);
        }
    }
    return !event_in(event, EVENTS(ANY_NODE)) || digest->nodes_left-- > 0;
}

static void note_solution(void *context, const Domains *solution) {
    for (int x = 0; x < visible_count(solution->problem); x++) {
        tell(context, domains_next(solution, x, NONE));
    }
}

static void assert_paths_agree(const Method *algorithm, const Lesson *lesson, RunOptions options,
                               int most_nodes) {
    Arena *arena = arena_create();
    RunDigest stories[] = {{0, most_nodes}, {0, most_nodes}};
    Run runs[2];
    for (int muted = 0; muted < 2; muted++) {
        options.mute_checks = muted;
        options.on_solution = note_solution;
        options.context = &stories[muted];
        runs[muted] =
            planned_run(algorithm, lesson, options, (Sink){note_event, &stories[muted]}, arena);
    }
    assert_int_equal(runs[0].status, runs[1].status);
    assert_int_equal(stories[0].digest, stories[1].digest);
    assert_memory_equal(&runs[0].counts, &runs[1].counts, sizeof(Counts));
    assert_memory_equal(runs[0].domains.removed, runs[1].domains.removed,
                        (size_t)runs[0].problem->value_count);
    arena_destroy(arena);
}

static RunOptions options_for(int seed) {
    Random random = {(uint64_t)seed};
    RunOptions options = {.all_solutions = true};
    options.search = search_or_none(random_below(&random, 1 + search_count()));
    options.variable_order = (VariableOrder)random_below(&random, VARIABLE_ORDER_COUNT);
    options.value_order = random_below(&random, 4) == 0 ? VALUE_LCV : VALUE_STATIC;
    options.preprocess = random_below(&random, 2) == 0;
    return options;
}

static void agree_on_trial(const Lesson *lesson, int seed, Arena *arena) {
    (void)arena;
    for (int i = 0; i < ac_algorithm_count(); i++) {
        assert_paths_agree(ac_algorithm(i), lesson, options_for(seed + i), INT32_MAX);
    }
}

TEST(a_muted_run_has_the_same_domains_solutions_and_counts) {
    for_each_trial(600, agree_on_trial);
    Lesson *queens = sample_queens(7);
    for (int seed = 0; seed < 12; seed++) {
        agree_on_trial(queens, seed, NULL);
    }
    lesson_free(queens);
}

TEST(that_holds_at_the_ends_of_words) {
    const Method *const algorithms[] = {&AC3, &AC3BIT, &AC2001, NULL};
    for (int seed = 0; seed < 50; seed++) {
        Lesson *lesson = sample_words(seed);
        for (int i = 0; algorithms[i]; i++) {
            assert_paths_agree(algorithms[i], lesson, options_for(seed), 60);
        }
        lesson_free(lesson);
    }
}

TEST(tuples_that_bounds_rule_out_are_counted_as_if_they_were_tried) {
    static const char *const formulas[] = {"100A + 10B + C = 37D - 5",
                                           "A * B - C * D > 20",
                                           "-A + |B - C| < D - 9",
                                           "A + B <= C - D - 8 or A * D >= B + C + 19",
                                           "A + B = C + 7 and |C * D| >= 12",
                                           "A / 2 + B = C + D mod 3 + 6",
                                           "A + 4 < B - C < D",
                                           "(A + B > 5) = (C < D) and A = B + C + D + 5",
                                           "9007199254740993 + A + B = 9007199254740999 + C + D",
                                           "W = A + B + C + 9 or W = far and A > B + 8"};
    for (int i = 0; i < COUNT_OF(formulas); i++) {
        Arena *arena = arena_create();
        Lesson *lesson = sample_parse(
            arena_printf(arena,
                         "{`variables`: {`A`: `-3..5`, `B`: [4, -4, 0, 2], `C`: `-2..3`,"
                         " `D`: `-4..4`, `W`: [1, `far`, 20]}, `constraints`: [`%s`]}",
                         formulas[i]));
        for (const Method *search = &BACKTRACKING; search; search = next_search(search)) {
            assert_paths_agree(&AC3, lesson, (RunOptions){.search = search, .all_solutions = true},
                               2000);
        }
        lesson_free(lesson);
        arena_destroy(arena);
    }
}

TEST(domino_takes_the_published_checks) {
    Lesson *lesson = sample_domino(500, 100);
    RunOptions muted = {.mute_checks = true};
    assert_int_equal(planned_run(&AC3, lesson, muted, (Sink){0}, lesson->arena).counts.checks,
                     90845149);
    assert_int_equal(planned_run(&AC2001, lesson, muted, (Sink){0}, lesson->arena).counts.checks,
                     7525099);
    lesson_free(lesson);
}

/* Counts the words that AC-3's own checks fall in. */
typedef struct {
    int word;
    int64_t count;
} WordTally;

static bool tally_words(void *context, Event event) {
    WordTally *tally = context;
    int word = event_in(event, EVENTS(ANY_CHECK)) ? event.b / 64 : NONE;
    tally->count += word != NONE && word != tally->word;
    tally->word = word;
    return true;
}

TEST(ac3bit_is_ac3_with_one_check_for_each_word_that_it_looks_in) {
    for (int seed = 0; seed < 50; seed++) {
        Lesson *lesson = sample_words(seed);
        WordTally words = {NONE, 0};
        Run ac3 =
            planned_run(&AC3, lesson, (RunOptions){0}, (Sink){tally_words, &words}, lesson->arena);
        Run bit = planned_run(&AC3BIT, lesson, (RunOptions){0}, (Sink){0}, lesson->arena);
        assert_true(run_leaves(&bit, lesson, naive_fixpoint(lesson, lesson->arena)));
        ac3.counts.checks = words.count;
        assert_memory_equal(&bit.counts, &ac3.counts, sizeof(Counts));
        lesson_free(lesson);
    }
}

TEST(edges_are_alike_only_with_the_same_rule_on_the_same_values) {
    Lesson *lesson = sample_parse(
        "{`merge`: false, `variables`: {`A`: `1..3`, `B`: `1..3`, `C`: [1, 2, 3], `D`: [1, 3, 2]},"
        " `constraints`: [`A < B`, `C < A`, `A < D`, `A <= B`, `A + 1 < B`, `B + 2 < C`,"
        " `A - B < A`, `A - B < B`, {`scope`: [`A`, `B`], `allowed`: [[1, 2]]},"
        " {`scope`: [`B`, `C`], `allowed`: [[1, 2]]}, {`scope`: [`A`, `B`], `forbidden`: [[1, "
        "2]]}]}");
    const int expected[] = {0, 0, 2, 3, 4, 5, 6, 7, 8, 8, 10};
    assert_memory_equal(first_alike_edges(&lesson->problem, lesson->arena), expected,
                        sizeof expected);
    lesson_free(lesson);
}

static bool stop_at_once(void *context) {
    (void)context;
    return true;
}

TEST(a_muted_run_can_be_stopped_though_it_sends_no_events) {
    Lesson *lesson = sample_domino(500, 100);
    RunOptions options = {.mute_checks = true, .should_stop = stop_at_once};
    Run run = planned_run(&AC3, lesson, options, (Sink){0}, lesson->arena);
    assert_int_equal(run.status, STATUS_STOPPED);
    assert_in_range(run.counts.checks, 1, 90845149 / 10);
    lesson_free(lesson);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_muted_run_has_the_same_domains_solutions_and_counts),
        cmocka_unit_test(that_holds_at_the_ends_of_words),
        cmocka_unit_test(tuples_that_bounds_rule_out_are_counted_as_if_they_were_tried),
        cmocka_unit_test(domino_takes_the_published_checks),
        cmocka_unit_test(ac3bit_is_ac3_with_one_check_for_each_word_that_it_looks_in),
        cmocka_unit_test(edges_are_alike_only_with_the_same_rule_on_the_same_values),
        cmocka_unit_test(a_muted_run_can_be_stopped_though_it_sends_no_events),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
