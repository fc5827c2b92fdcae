/* Runs the examples in the documentation. A ```json block is a lesson, which must pass its checks.
 * In a ```console block each "$ arcstep …" must print what follows it. There, and in the README's
 * commands, mine.json is the last lesson shown. */
#include "base/text.h"
#include "support/lesson_strings.h"
#include "support/temp_folder.h"

#include <string.h>

/* Runs a line as a shell would, with the built program for `arcstep` and `scripts/run`. */
static ToolRun run_line(const TempFolder *temp, const char *arguments) {
    const char *line = arena_printf(temp->arena, "\"$0\" %s", arguments);
    return tool_run(temp->arena, temp->folder, WORDS("sh", "-c", line, ARCSTEP_BINARY));
}

static void assert_succeeds(const TempFolder *temp, const char *arguments, const char *example) {
    ToolRun run = run_line(temp, arguments);
    if (run.status != 0) {
        fail_msg("arcstep %s\n%s\n%s", arguments, run.output, example);
    }
}

static const char *until(Arena *arena, const char *start, const char *end_mark) {
    const char *end = strstr(start, end_mark);
    return end ? arena_strndup(arena, start, (size_t)(end + 1 - start)) : start;
}

static void run_session(const TempFolder *temp, const char *session) {
    while (text_take(&session, "$ arcstep ")) {
        const char *arguments = until(temp->arena, session, "\n");
        const char *wanted = until(temp->arena, session + strlen(arguments) - 1, "\n$ ") + 1;
        assert_string_equal(run_line(temp, arguments).output, wanted);
        session += strlen(arguments) + strlen(wanted);
    }
    assert_string_equal(session, "");
}

/* Returns how many examples there were. */
static int run_page(const TempFolder *temp, const char *page) {
    int count = 0;
    for (const char *at = source_file(temp->arena, page); at; at = strchr(at + 1, '\n')) {
        const char *start = at;
        if (text_take(&start, "\n```json\n")) {
            const char *lesson = until(temp->arena, start, "\n```");
            temp_write(temp, "mine.json", lesson);
            assert_succeeds(temp, "check mine.json", lesson);
        } else if (text_take(&start, "\n```jsonc\n")) { /* A lesson with a mistake to show. */
            temp_write(temp, "mine.json", until(temp->arena, start, "\n```"));
        } else if (text_take(&start, "\n```console\n")) {
            run_session(temp, until(temp->arena, start, "\n```"));
        } else if (text_take(&start, "\n    scripts/run ")) {
            const char *arguments = until(temp->arena, start, "\n");
            bool opens_window =
                strchr(" #", *arguments) || arguments[strcspn(arguments, ". ")] == '.';
            if (opens_window || !strstr(arguments, "mine.json")) {
                continue;
            }
            assert_succeeds(temp, arguments, page);
        }
        count += start != at;
    }
    return count;
}

FOLDER_TEST(the_readme) {
    temp_write(
        temp, "class-1.txt",
        "remove Y 1\nremove Y 3\nremove Y 5\nremove Y 6\nremove Y 7\nremove Y 8\nremove Y 9\n");
    assert_true(run_page(temp, "README.md") >= 1);
}

FOLDER_TEST(writing_a_lesson) {
    assert_true(run_page(temp, "docs/write-a-lesson.md") >= 6);
}

FOLDER_TEST(the_lesson_format) {
    assert_true(run_page(temp, "docs/lesson-format.md") >= 10);
}

FOLDER_TEST(the_command_line) {
    assert_true(run_page(temp, "docs/command-line.md") >= 2);
}

FOLDER_TEST(the_answer_for_students_is_right) {
    TextArray answers = blocks_of(temp->arena, "docs/teach.md", "text");
    assert_int_equal(answers.count, 1);
    temp_write(temp, "answer.txt", answers.items[0]);
    assert_succeeds(temp, "grade chain answer.txt", answers.items[0]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        in_temp_folder(the_readme),
        in_temp_folder(writing_a_lesson),
        in_temp_folder(the_lesson_format),
        in_temp_folder(the_command_line),
        in_temp_folder(the_answer_for_students_is_right),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
