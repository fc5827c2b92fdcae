#include "base/platform.h"
#include "formats/open.h"
#include "lesson/course.h"
#include "support/lesson_strings.h"
#include "support/testing.h"

#include <string.h>
#include <unistd.h>

static const char *open_outline(Arena *arena, const char *name) {
    Diagnostic error;
    return outline(arena, lesson_open(name, &error), &error);
}

TEST(bundled_lessons_are_the_files_in_the_lessons_folder) {
    Arena *arena = arena_create();
    Course course = course_list(arena);
    assert_string_equal(course.items[0].name, "variables");
    assert_string_equal(course.items[0].chapter, "First steps");
    for (int i = 0; i < course.count; i++) {
        const char *name = course.items[i].name;
        Diagnostic error;
        Lesson *lesson = course_open(name, &error);
        assert_non_null(lesson);
        assert_null(lesson->path);
        assert_string_equal(
            outline(arena, lesson, &error),
            open_outline(arena, arena_printf(arena, "%s/lessons/%s.json", SOURCE_DIR, name)));
    }
    assert_string_equal(open_outline(arena, "x-even"),
                        open_outline(arena, SOURCE_DIR "/tests/cases/x-even.json"));
    arena_destroy(arena);
}

TEST(merge_decides_how_many_edges_a_pair_has) {
    Diagnostic error;
    Lesson *merged = lesson_open(SOURCE_DIR "/tests/cases/same-pair-merged.json", &error);
    Lesson *separate = lesson_open(SOURCE_DIR "/tests/cases/same-pair-separate.json", &error);
    assert_int_equal(merged->problem.edges.count, 1);
    assert_int_equal(separate->problem.edges.count, 2);
    assert_string_equal(merged->path, SOURCE_DIR "/tests/cases/same-pair-merged.json");
    lesson_free(merged);
    lesson_free(separate);
}

TEST(what_is_not_a_lesson_file_is_named) {
    static const char *const cases[][2] = {
        {"chain", "chain | X: 1"},
        {"café 1.json", "café 1.json: the file is empty; the smallest lesson is {\"variables\": "
                        "{\"X\": \"1..3\"}}"},
        {"café 1", "café 1: there is no such file; did you mean 'café 1.json'?"},
        {"austrlia",
         "austrlia: there is no such file or bundled lesson; did you mean 'australia'?"},
        {"x-even.json",
         "x-even.json: there is no such file or bundled lesson; did you mean 'x-even'?"},
        {"a/b.json", "a/b.json: there is no such file; check the path"},
        {".", ".: this is a folder; name a lesson file in it"},
        {"chain/a",
         "chain/a: the file cannot be read (Not a directory); check its path and permissions"},
    };
    Arena *arena = arena_create();
    const char *folder = make_folder(arena);
    assert_int_equal(chdir(folder), 0);
    write_file(arena, folder, "chain", "{\"variables\": {\"X\": [1]}}");
    write_file(arena, folder, "café 1.json", "");
    for (int i = 0; i < COUNT_OF(cases); i++) {
        assert_string_equal(open_outline(arena, cases[i][0]), cases[i][1]);
    }
    /* A file hides the bundled lesson from lesson_open, but not from course_open. */
    Diagnostic error;
    assert_non_null(strstr(outline(arena, course_open("chain", &error), &error), "A < B | B < C"));
    assert_string_equal(outline(arena, course_open("chian", &error), &error),
                        "chian: there is no such bundled lesson; did you mean 'chain'?");
    assert_int_equal(chdir("/"), 0);
    remove_folder(folder);
    arena_destroy(arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bundled_lessons_are_the_files_in_the_lessons_folder),
        cmocka_unit_test(merge_decides_how_many_edges_a_pair_has),
        cmocka_unit_test(what_is_not_a_lesson_file_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
