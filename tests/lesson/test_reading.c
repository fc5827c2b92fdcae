#include "support/lesson_strings.h"
#include "support/testing.h"

#include <string.h>

typedef struct {
    const char *json, *outline;
} Case;

static const Case lessons[] = {
    {"{`variables`: {`X`: [1]}}", "t.json | X: 1"},
    {"{`constraints`: [`b < B`], `variables`: {`b`: [2, 1], `B`: [3]}, `title`: `Any order`}",
     "Any order | b: 2 1 | B: 3 | b < B"},
    {"{`$schema`: `s`, `format`: `1`, `merge`: false, `title`: null, `variables`: {`X`: [1]}}",
     "t.json (separate) | X: 1"},
    {"{` Title `: ` a\\t b\\n`, `MERGE`: `False`, `Variables`: {` X `: {`Domain`: [1]}}}",
     "a b (separate) | X: 1"},
    {"// A comment.\n{/* Another. */ `title`: `a // b`, # A third.\n`variables`: {`X`: [1, 2,],},}",
     "a // b | X: 1 2"},
    {"{`variables`:\u00A0{`X\u00A0`:\u00A0[1]}, `constraints`: [`X\u00A0=\u00A01`]}",
     "t.json | X: 1 | X = 1"},
    {"{`variables`: {`Zürich`: [1]}, `constraints`: [`Zu\\u0308rich \\u2260 2`]}",
     "t.json | Zürich: 1 | Zürich ≠ 2"},
    {"{`domains`: {`d`: `1..2`, `e`: `d`}, `variables`: {`X`: `d`, `Y`: ` e `}}",
     "t.json | X: 1 2 | Y: 1 2"},
    {"{`variables`: {`X`: {`domain`: [1], `label`: `Ex`, `at`: [-1.5, `2e1`]}}}",
     "t.json | X (Ex) at -1.5,20: 1"},
};

static const Case domains[] = {
    {"`-1..1`", "-1 0 1"},
    {"` −3 .. −2 `", "-3 -2"},
    {"`1...2`", "1 2"},
    {"`1…2`", "1 2"},
    {"`7`", "7"},
    {"`3, 1,\u00A02`", "3 1 2"},
    {"`{1,2,3}`", "1 2 3"},
    {"`{ 1..2, 9, }`", "1 2 9"},
    {"`{red}`", "'red'"},
    {"`red, light blue, '9-10'`", "'red' 'light blue' '9-10'"},
    {"[`1`, ` 2 `, 3.0, `+4`, -0]", "1 2 3 4 0"},
    {"[`1..2`, `none`]", "1 2 'none'"},
    {"[`007`, `9-10`, `Red`, `red`]", "'007' '9-10' 'Red' 'red'"},
    {"[9007199254740993, -9223372036854775807]", "9007199254740993 -9223372036854775807"},
    {"`9223372036854775806..9223372036854775807`", "9223372036854775806 9223372036854775807"},
    {"[`\\ud83d\\ude00`, `a\\/b`]", "'😀' 'a/b'"},
};

static const Case constraints[] = {
    {"{`expr`: `X < Y < 2`, `label`: `up`}", "X < Y (up) | Y < 2 (up)"},
    {"{`alldifferent`: [`Y`, `C`, ` X`]}", "Y ≠ C | Y ≠ X | C ≠ X"},
    {"{`scope`: [`C`, `X`], `allowed`: [[`b`, 1], [`a`, `2`], [`b`, 1]]}", "table a2 b1"},
    {"{`scope`: [`X`, `Y`], `forbidden`: [[1, 2]], `label`: `no`}", "table 11 21 22 (no)"},
    {"{`scope`: [`X`], `allowed`: [[2]]}, {`scope`: [`C`], `forbidden`: [`b`]}",
     "table 2 | table a"},
    {"{`scope`: [`X`, `Y`], `allowed`: []}", "table"},
};

/* Puts each case between two pieces of JSON, and expects its outline after `start`. */
static void check_cases(const Case *cases, int count, const char *before, const char *after,
                        const char *start) {
    Arena *arena = arena_create();
    for (int i = 0; i < count; i++) {
        const char *json = arena_printf(arena, "%s%s%s", before, cases[i].json, after);
        assert_string_equal(outline_of(arena, json),
                            arena_printf(arena, "%s%s", start, cases[i].outline));
    }
    arena_destroy(arena);
}

TEST(lessons_are_read_as_people_write_them) {
    check_cases(lessons, COUNT_OF(lessons), "", "", "");
}

TEST(each_spelling_of_a_domain_gives_its_values) {
    check_cases(domains, COUNT_OF(domains), "{`variables`: {`X`: ", "}}", "t.json | X: ");
}

TEST(each_form_of_constraint_is_read) {
    check_cases(constraints, COUNT_OF(constraints),
                "{`variables`: {`X`: `1..2`, `Y`: `1..2`, `C`: `a, b`}, `constraints`: [", "]}",
                "t.json | X: 1 2 | Y: 1 2 | C: 'a' 'b' | ");
}

TEST(only_the_introduction_keeps_line_breaks) {
    Arena *arena = arena_create();
    const char *json =
        with_quotes(arena, "{`summary`: `a\\nb`, `introduction`: `\\n a\\r\\nb\\n\\n\\nc\\t\\n`,"
                           "`variables`: {`X`: [1]}}");
    Diagnostic error;
    Lesson *lesson = lesson_parse("folder/a\n\xFF.json", json, strlen(json), &error);
    assert_non_null(lesson);
    assert_string_equal(lesson->summary, "a b");
    assert_string_equal(lesson->introduction, "a\nb\n\nc");
    assert_string_equal(lesson->title, "a \uFFFD.json");
    lesson_free(lesson);
    arena_destroy(arena);
}

TEST(the_examples_in_the_reference_are_valid) {
    static const char fence[] = "```json\n";
    Arena *arena = arena_create();
    const char *page = source_file(arena, "docs/lesson-format.md");
    int count = 0;
    for (const char *at = strstr(page, fence); at; at = strstr(at, fence), count++) {
        at += strlen(fence);
        Diagnostic error;
        Lesson *lesson = lesson_parse("example", at, (size_t)(strstr(at, "```") - at), &error);
        if (!lesson) {
            fail_msg("%s", diagnostic_text(&error, arena));
        }
        lesson_free(lesson);
    }
    assert_true(count >= 2);
    arena_destroy(arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lessons_are_read_as_people_write_them),
        cmocka_unit_test(each_spelling_of_a_domain_gives_its_values),
        cmocka_unit_test(each_form_of_constraint_is_read),
        cmocka_unit_test(only_the_introduction_keeps_line_breaks),
        cmocka_unit_test(the_examples_in_the_reference_are_valid),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
