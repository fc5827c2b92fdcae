/* The engines against figures that were worked out elsewhere. */
#include "base/platform.h"
#include "engine/random_trials.h"
#include "support/files.h"
#include "support/methods.h"
#include "support/naive_solver.h"
#include "support/sample_problems.h"
#include "support/testing.h"

#include <cJSON.h>
#include <string.h>

static const cJSON *member(const cJSON *object, const char *key) {
    const cJSON *item = cJSON_GetObjectItemCaseSensitive(object, key);
    assert_non_null(item);
    return item;
}

static void assert_domains(const Run *run, const cJSON *domains) {
    const Problem *problem = run->problem;
    assert_int_equal(cJSON_GetArraySize(domains), problem->variables.count);
    for (int x = 0; x < problem->variables.count; x++) {
        const cJSON *values = member(domains, variable_name(problem, x));
        IntArray left = domains_list(&run->domains, x, run->arena);
        assert_int_equal(left.count, cJSON_GetArraySize(values));
        for (int i = 0; i < left.count; i++) {
            const cJSON *value = cJSON_GetArrayItem(values, i);
            assert_string_equal(problem->variables.items[x].values[left.items[i]].text,
                                cJSON_IsString(value)
                                    ? value->valuestring
                                    : arena_printf(run->arena, "%d", value->valueint));
        }
    }
}

static void assert_searches_and_paths(const Lesson *lesson, const cJSON *expected, Arena *arena) {
    bool refuted = strcmp(member(expected, "pc2_status")->valuestring, "wipeout") == 0;
    assert_int_equal(planned_run(&PC2, lesson, (RunOptions){0}, (Sink){0}, arena).status,
                     refuted ? STATUS_WIPEOUT : STATUS_CONSISTENT);
    for (const Method *search = &BACKTRACKING; search; search = next_search(search)) {
        RunOptions options = {.search = search, .all_solutions = true};
        assert_int_equal(planned_run(&AC3, lesson, options, (Sink){0}, arena).counts.solutions,
                         member(expected, "solution_count")->valueint);
    }
}

static void assert_case(const char *file, const cJSON *expected, Arena *arena) {
    Lesson *lesson = sample_case(file);
    bool wipes_out = strcmp(member(expected, "status")->valuestring, "wipeout") == 0;
    for (int i = 0; i < ac_algorithm_count(); i++) {
        Run run =
            algorithm_run(ac_algorithm(i), &lesson->problem, (RunOptions){0}, (Sink){0}, arena);
        if (!ac_algorithm(i)->checks_words) { /* The reference counts pairs. */
            int checks = member(member(expected, "checks"), ac_algorithm(i)->id)->valueint;
            if (run.counts.checks != checks) {
                fail_msg("%s, %s: %d checks, not %d", file, ac_algorithm(i)->name,
                         (int)run.counts.checks, checks);
            }
        }
        assert_int_equal(run.status, wipes_out ? STATUS_WIPEOUT : STATUS_CONSISTENT);
        if (!wipes_out) {
            assert_domains(&run, member(expected, "domains"));
        }
        if (ac_algorithm(i) == &AC3 || ac_algorithm(i) == &AC3BIT) {
            assert_int_equal(run.counts.revisions, member(expected, "ac3_revisions")->valueint);
        }
    }
    assert_searches_and_paths(lesson, expected, arena);
    /* The plain answers, which the property tests trust, are held to the same figures. */
    assert_int_equal(naive_fixpoint(lesson, arena) == NULL, wipes_out);
    assert_int_equal(naive_solutions(&lesson->problem, arena).count,
                     member(expected, "solution_count")->valueint);
    lesson_free(lesson);
}

TEST(every_case_gives_its_expected_result) {
    Arena *arena = arena_create();
    cJSON *expected = cJSON_Parse(source_file(arena, "tests/cases/expected.json"));
    Folder folder = {0};
    assert_true(platform_list_folder(arena, SOURCE_DIR "/tests/cases", &folder));
    int cases = 0;
    for (int i = 0; i < folder.count; i++) {
        const char *file = folder.items[i].name;
        if (strstr(file, ".json") && strcmp(file, "expected.json") != 0) {
            assert_case(file, member(expected, file), arena);
            cases++;
        }
    }
    assert_true(cases >= 13);
    cJSON_Delete(expected);
    arena_destroy(arena);
}

static Counts domino_counts(const Lesson *lesson, const Method *algorithm) {
    Arena *arena = arena_create();
    Run run = algorithm_run(algorithm, &lesson->problem, (RunOptions){0}, (Sink){0}, arena);
    assert_int_equal(run.status, STATUS_CONSISTENT);
    assert_true(domains_all_single(&run.domains));
    arena_destroy(arena);
    return run.counts;
}

TEST(domino_takes_the_expected_checks) {
    Lesson *lesson = sample_domino(1000, 10);
    assert_int_equal(domino_counts(lesson, &AC3).checks, 319964);
    assert_int_equal(domino_counts(lesson, &AC4).checks, 200000);
    assert_int_equal(domino_counts(lesson, &AC6).checks, 155009);
    lesson_free(lesson);
}

static bool count_checks(void *context, Event event) {
    *(int64_t *)context += event_in(event, EVENTS(ANY_CHECK));
    return true;
}

/* A run that nobody listens to takes a short cut through arcs that it has checked often. */
TEST(a_silent_run_counts_what_a_heard_one_sends) {
    for (int seed = 0; seed < 600; seed++) {
        Lesson *lesson = seed < 20 ? sample_domino(3 + seed % 3, 2 + seed) : sample_random(seed);
        Arena *arena = arena_create();
        RunOptions options = {.search = seed % 2 == 0 ? &MAC : NULL, .all_solutions = true};
        int64_t heard = 0;
        Run loud =
            algorithm_run(&AC1, &lesson->problem, options, (Sink){count_checks, &heard}, arena);
        Run silent = algorithm_run(&AC1, &lesson->problem, options, (Sink){0}, arena);
        assert_int_equal(silent.counts.checks, heard);
        assert_memory_equal(&silent.counts, &loud.counts, sizeof(Counts));
        arena_destroy(arena);
        lesson_free(lesson);
    }
}

TEST(peak_memory_counts_queue_and_support_entries) {
    Lesson *lesson = sample_case("x-even.json");
    /* AC-2001 has 6 supports once its queue is empty; AC-4 and AC-6 have 7 queued values too. */
    const int peaks[METHOD_COUNT] = {0, 2, 6, 13, 13, 2};
    Arena *arena = arena_create();
    for (int i = 0; i < ac_algorithm_count(); i++) {
        Run run =
            algorithm_run(ac_algorithm(i), &lesson->problem, (RunOptions){0}, (Sink){0}, arena);
        assert_int_equal(run.counts.peak_memory, peaks[i]);
        assert_int_equal(run.counts.removals, 10);
    }
    arena_destroy(arena);
    lesson_free(lesson);
}

TEST(algorithms_are_found_however_they_are_written) {
    for (int i = 0; i < ac_algorithm_count(); i++) {
        assert_ptr_equal(algorithm_find(ac_algorithm(i)->id), ac_algorithm(i));
        assert_ptr_equal(algorithm_find(ac_algorithm(i)->name), ac_algorithm(i));
        assert_int_equal(method_id(ac_algorithm(i)), i);
    }
    assert_null(algorithm_find(""));
    assert_null(algorithm_find("ac"));
    assert_null(algorithm_find("ac31"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_case_gives_its_expected_result),
        cmocka_unit_test(domino_takes_the_expected_checks),
        cmocka_unit_test(a_silent_run_counts_what_a_heard_one_sends),
        cmocka_unit_test(peak_memory_counts_queue_and_support_entries),
        cmocka_unit_test(algorithms_are_found_however_they_are_written),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
