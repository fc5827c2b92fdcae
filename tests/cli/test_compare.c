#include "support/testing.h"

#include "base/platform.h"

#include <cJSON.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static const char X_EVEN[] = SOURCE_DIR "/tests/cases/x-even.json";

typedef struct {
    int status;
    char output[8192]; /* Standard output and standard error. */
} Outcome;

/* The arguments end with NULL. */
static Outcome run_arguments(const char *const *arguments) {
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    pid_t child = fork();
    if (child == 0) {
        char *copies[16] = {strdup(ARCSTEP_BINARY)};
        for (int i = 0; arguments[i]; i++) {
            copies[i + 1] = strdup(arguments[i]);
        }
        dup2(ends[1], STDOUT_FILENO);
        dup2(ends[1], STDERR_FILENO);
        execv(ARCSTEP_BINARY, copies);
        _exit(127);
    }
    close(ends[1]);
    Outcome outcome = {0};
    size_t length = 0;
    for (ssize_t got = 1; got > 0; length += got > 0 ? (size_t)got : 0) {
        got = read(ends[0], outcome.output + length, sizeof outcome.output - 1 - length);
    }
    close(ends[0]);
    int status = 0;
    waitpid(child, &status, 0);
    assert_true(WIFEXITED(status));
    outcome.status = WEXITSTATUS(status);
    return outcome;
}

#define ARCSTEP(...) run_arguments((const char *const[]){__VA_ARGS__, NULL})

static void assert_says(Outcome outcome, int status, const char *text) {
    assert_int_equal(outcome.status, status);
    if (!strstr(outcome.output, text)) {
        fail_msg("'%s' is not in: %s", text, outcome.output);
    }
}

static cJSON *parsed(Outcome outcome) {
    assert_int_equal(outcome.status, 0);
    cJSON *json = cJSON_Parse(outcome.output);
    assert_non_null(json);
    return json;
}

static const cJSON *member(const cJSON *object, const char *key) {
    const cJSON *found = cJSON_GetObjectItemCaseSensitive(object, key);
    assert_non_null(found);
    return found;
}

static const cJSON *row(const cJSON *json, int index) {
    return cJSON_GetArrayItem(member(json, "algorithms"), index);
}

TEST(json_has_the_promised_keys) {
    cJSON *json = parsed(ARCSTEP("compare", X_EVEN, "--json"));
    assert_int_equal(member(member(json, "problem"), "variables")->valueint, 2);
    assert_int_equal(member(member(json, "problem"), "edges")->valueint, 1);
    assert_int_equal(member(member(json, "problem"), "largest_domain")->valueint, 10);
    assert_string_equal(member(member(json, "options"), "order")->valuestring, "fifo");
    assert_int_equal(cJSON_GetArraySize(member(json, "algorithms")), 6);
    assert_string_equal(member(row(json, 5), "id")->valuestring, "ac3bit");
    const cJSON *ac1 = row(json, 0);
    assert_string_equal(member(ac1, "id")->valuestring, "ac1");
    assert_string_equal(member(ac1, "name")->valuestring, "AC-1");
    assert_string_equal(member(ac1, "status")->valuestring, "consistent");
    assert_string_equal(member(member(ac1, "bounds"), "time")->valuestring, "O(ned³)");
    assert_string_equal(member(member(ac1, "bounds"), "space")->valuestring, "O(1)");
    assert_int_equal(member(member(ac1, "counts"), "repeated_checks")->valueint, 12);
    assert_int_equal(member(member(row(json, 1), "counts"), "peak_memory")->valueint, 2);
    assert_true(cJSON_IsNumber(member(ac1, "seconds")) && member(ac1, "timed_runs")->valueint > 0);
    cJSON_Delete(json);
}

TEST(each_row_agrees_with_run_under_the_same_options) {
    static const char *const keys[] = {"checks", "revisions", "removals"};
    const char *file = SOURCE_DIR "/tests/cases/same-pair-requeue.json";
    cJSON *all =
        parsed(ARCSTEP("compare", file, "--json", "--separate", "--order=random", "--seed=7"));
    assert_true(cJSON_IsFalse(member(member(all, "options"), "merge")));
    assert_int_equal(member(member(all, "options"), "seed")->valueint, 7);
    for (int i = 0; i < 6; i++) {
        bool has_queue = i == 1 || i == 2 || i == 5;
        cJSON *one = parsed(ARCSTEP("run", file, "--json", "--separate", "--algo",
                                    member(row(all, i), "id")->valuestring,
                                    has_queue ? "--order=random" : NULL, "--seed=7"));
        assert_string_equal(member(row(all, i), "status")->valuestring,
                            member(one, "status")->valuestring);
        for (int k = 0; k < COUNT_OF(keys); k++) {
            assert_int_equal(member(member(row(all, i), "counts"), keys[k])->valueint,
                             member(member(one, "counts"), keys[k])->valueint);
        }
        cJSON_Delete(one);
    }
    cJSON_Delete(all);
}

TEST(the_table_has_bounds_and_says_what_is_unusual) {
    assert_says(ARCSTEP("compare", X_EVEN), 0, "AC-4         60  O(ed²)");
    assert_says(ARCSTEP("compare", X_EVEN, "--order", "stack"), 0, "AC-3bit: stack");
    assert_says(ARCSTEP("compare", SOURCE_DIR "/tests/cases/wipeout.json"), 0, "wiped out");
}

TEST(what_is_too_large_is_reported_in_its_row) {
    const char *lesson = "{\"variables\": {\"A\": \"1..40000\", \"B\": \"1..40000\"},"
                         " \"constraints\": [\"A != B\"]}";
    char path[] = "/tmp/arcstep-compare-XXXXXX";
    close(mkstemp(path));
    assert_true(platform_write_file(path, lesson, strlen(lesson)));
    Outcome outcome = ARCSTEP("compare", path, "--json");
    unlink(path);
    cJSON *json = parsed(outcome);
    assert_string_equal(member(row(json, 3), "status")->valuestring, "too_large");
    assert_true(cJSON_IsNull(member(row(json, 3), "counts")));
    assert_true(cJSON_IsNull(member(row(json, 3), "seconds")));
    assert_int_equal(member(member(row(json, 4), "counts"), "checks")->valueint, 80002);
    assert_true(cJSON_IsNull(member(member(row(json, 4), "counts"), "repeated_checks")));
    cJSON_Delete(json);
}

static Outcome compare_text(const char *lesson, const char *flag, const char *other_flag) {
    char path[] = "/tmp/arcstep-compare-XXXXXX";
    close(mkstemp(path));
    assert_true(platform_write_file(path, lesson, strlen(lesson)));
    Outcome outcome = ARCSTEP("compare", path, flag, other_flag);
    unlink(path);
    return outcome;
}

TEST(wide_constraints_are_encoded_for_those_that_need_it_or_refused) {
    const char *sum = "{\"variables\": {\"A\": \"1..4\", \"B\": \"1..4\", \"C\": \"1..4\"}, "
                      "\"constraints\": [\"A + B = C\"]}";
    cJSON *json = parsed(compare_text(sum, "--json", NULL));
    assert_true(cJSON_IsFalse(member(row(json, 1), "encoded")) &&
                cJSON_IsTrue(member(row(json, 3), "encoded")));
    assert_true(cJSON_IsNull(member(member(row(json, 1), "counts"), "repeated_checks")));
    cJSON_Delete(json);
    assert_says(compare_text(sum, NULL, NULL), 0,
                "AC-2001, AC-4, AC-6 and AC-3bit run on the hidden");
    const char *huge = "{\"variables\": {\"A\": \"1..200\", \"B\": \"1..200\", \"C\": \"1..200\"}, "
                       "\"constraints\": [\"A + B + C > 0\"]}";
    assert_says(compare_text(huge, NULL, NULL), 0, "AC-4 needs binary constraints");
}

TEST(a_search_flag_compares_every_search) {
    static const char *const ids[] = {"bt", "ac+bt", "fc", "ac+fc", "mac", "split"};
    cJSON *json = parsed(ARCSTEP("compare", X_EVEN, "--search=mac", "--all", "--json"));
    assert_int_equal(cJSON_GetArraySize(member(json, "searches")), COUNT_OF(ids));
    for (int i = 0; i < COUNT_OF(ids); i++) {
        const cJSON *search = cJSON_GetArrayItem(member(json, "searches"), i);
        assert_string_equal(member(search, "id")->valuestring, ids[i]);
        assert_string_equal(member(search, "status")->valuestring, "solved");
        assert_int_equal(member(member(search, "counts"), "solutions")->valueint, 3);
    }
    cJSON_Delete(json);
}

TEST(a_search_that_would_not_end_is_called_partial) {
    const char *late_failure =
        "{\"variables\": {\"A\": \"1..999\", \"B\": \"1..999\", \"C\": \"1..999\", \"D\": "
        "\"1..2\", \"E\": \"3..4\"}, \"constraints\": [\"D = E\"]}";
    assert_says(compare_text(late_failure, "--search", "mac"), 0, "partial: bt and fc.");
}

TEST(export_counts_its_steps_in_checks) {
    char folder[] = "/tmp/arcstep-compare-XXXXXX";
    assert_non_null(mkdtemp(folder));
    Arena *arena = arena_create();
    const char *png = arena_printf(arena, "%s/out.png", folder);
    assert_says(ARCSTEP("export", X_EVEN, "-o", png, "--compare", "--step=61"), 2, "0 to 60");
    assert_says(ARCSTEP("export", X_EVEN, "-o", png, "--lanes=ac1,AC-6", "--step=49"), 2,
                "0 to 48");
    assert_int_equal(ARCSTEP("export", X_EVEN, "-o", png, "--compare", "--step=60").status, 0);
    assert_int_equal(unlink(png), 0);
    assert_int_equal(ARCSTEP("export", X_EVEN, "-o", png, "--growth").status, 0);
    assert_int_equal(unlink(png), 0);
    rmdir(folder);
    arena_destroy(arena);
}

TEST(bad_usage_and_bad_files_are_told_apart) {
    static const char *const bad_lanes[] = {"",        "ac3",     "ac3,",
                                            "ac3,ac3", "ac3,ac5", "ac1,ac3,ac4,ac6"};
    for (int i = 0; i < COUNT_OF(bad_lanes); i++) {
        assert_says(ARCSTEP("export", X_EVEN, "--lanes", bad_lanes[i]), 2, "two or three");
    }
    assert_says(ARCSTEP("export", X_EVEN, "--compare", "--algo=ac4"), 2, "--lanes");
    assert_says(ARCSTEP("export", X_EVEN, "--growth", "--step=1"), 2, "no steps");
    assert_says(ARCSTEP("compare", X_EVEN, "--algo=ac4"), 2, "does not go with");
    assert_says(ARCSTEP("compare"), 2, "needs a lesson");
    assert_says(ARCSTEP("compare", "no-such-lesson.json"), 1, "no-such-lesson.json");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(json_has_the_promised_keys),
        cmocka_unit_test(each_row_agrees_with_run_under_the_same_options),
        cmocka_unit_test(the_table_has_bounds_and_says_what_is_unusual),
        cmocka_unit_test(what_is_too_large_is_reported_in_its_row),
        cmocka_unit_test(wide_constraints_are_encoded_for_those_that_need_it_or_refused),
        cmocka_unit_test(a_search_flag_compares_every_search),
        cmocka_unit_test(a_search_that_would_not_end_is_called_partial),
        cmocka_unit_test(export_counts_its_steps_in_checks),
        cmocka_unit_test(bad_usage_and_bad_files_are_told_apart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
