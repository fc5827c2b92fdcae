#include "base/string_builder.h"
#include "lesson/lesson.h"
#include "lesson/lesson_limits.h"
#include "support/testing.h"

#include <string.h>

/* Starts a lesson with the variables v0, v1 and so on, and leaves its constraints open. */
static Builder start_lesson(Arena *arena, int variables, const char *domain) {
    Builder json = {.arena = arena};
    builder_add(&json, "{\"variables\": {");
    for (int x = 0; x < variables; x++) {
        builder_printf(&json, "\"v%d\": \"%s\",", x, domain);
    }
    builder_add(&json, "}, \"constraints\": [");
    return json;
}

static void repeat(Builder *json, const char *text, int count) {
    for (int i = 0; i < count; i++) {
        builder_add(json, text);
    }
}

/* Closes the lesson, expects it to be refused, and destroys its arena. */
static void assert_refused(Builder json, const char *cause) {
    builder_add(&json, "]}");
    Diagnostic error;
    assert_null(lesson_parse("t.json", json.bytes, json.length, &error));
    if (!strstr(error.message, cause)) {
        fail_msg("%s", error.message);
    }
    arena_destroy(json.arena);
}

TEST(ten_thousand_variables_and_two_hundred_thousand_constraints_are_read) {
    Builder json = start_lesson(arena_create(), 10000, "1..50");
    for (int c = 0; c < 200000; c++) {
        builder_printf(&json, "\"v%d != v%d\",", c % 10000, (c + 1 + c / 10000) % 10000);
    }
    builder_add(&json, "]}");
    Diagnostic error;
    Lesson *lesson = lesson_parse("t.json", json.bytes, json.length, &error);
    assert_non_null(lesson);
    assert_int_equal(lesson->problem.edges.count, 200000);
    assert_int_equal(lesson->problem.slot_count, MAX_SLOTS);
    assert_string_equal(lesson->problem.constraints.items[199999].text, "v9999 ≠ v19");
    lesson_free(lesson);
    arena_destroy(json.arena);
}

TEST(too_many_variables_or_values_are_refused) {
    assert_refused(start_lesson(arena_create(), MAX_VARIABLES + 1, "1"),
                   "more than 50000 variables");
    assert_refused(start_lesson(arena_create(), 201, "1..10000"),
                   "more than 2000000 values in all");
}

TEST(too_many_constraints_are_refused) {
    Builder json = start_lesson(arena_create(), 1000, "1");
    builder_add(&json, "{\"alldifferent\": [");
    for (int x = 0; x < 1000; x++) {
        builder_printf(&json, "\"v%d\",", x);
    }
    builder_add(&json, "]}");
    assert_refused(json, "more than 250000 constraints");

    json = start_lesson(arena_create(), 2, "1..10000");
    repeat(&json, "\"v0 < v1\",", 1001);
    assert_refused(json, "cover more than 20000000 values");
}

TEST(deep_or_long_text_is_refused) {
    Builder json = start_lesson(arena_create(), 1, "1");
    repeat(&json, "[", 100000);
    assert_refused(json, "nested more than 256 deep");

    Builder word = {.arena = arena_create()};
    repeat(&word, "é", MAX_NAME_CHARACTERS + 1);
    builder_add(&word, ", a");
    assert_refused(start_lesson(word.arena, 1, word.bytes), "é…' is longer than 100 characters");

    json = start_lesson(arena_create(), 1, "1");
    builder_add(&json, "{\"label\": \"");
    repeat(&json, "a", MAX_TEXT_CHARACTERS + 1);
    builder_add(&json, "\"}");
    assert_refused(json, "longer than 10000 characters");
}

TEST(a_huge_file_is_refused) {
    Arena *arena = arena_create();
    Diagnostic error;
    size_t length = (size_t)MAX_FILE_BYTES + 1;
    assert_null(lesson_parse("t.json", ARENA_NEW(arena, char, length), length, &error));
    assert_non_null(strstr(error.message, "larger than 64 MB"));
    arena_destroy(arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ten_thousand_variables_and_two_hundred_thousand_constraints_are_read),
        cmocka_unit_test(too_many_variables_or_values_are_refused),
        cmocka_unit_test(too_many_constraints_are_refused),
        cmocka_unit_test(deep_or_long_text_is_refused),
        cmocka_unit_test(a_huge_file_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
