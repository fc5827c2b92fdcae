/* Runs the examples in the documentation. A ```json block is a lesson, which must pass its checks.
 * In a ```console block each "$ arcstep …" must print what follows it. There, and in the README's
 * commands, mine.json is the last lesson shown. */
#include "base/text.h"
#include "support/reading.h"
#include "support/workshop.h"

#include <string.h>

/* Runs a line as a shell would, with the built program for `arcstep` and `scripts/run`. */
static ToolRun run_line(const Workshop *shop, const char *arguments) {
    const char *line = arena_printf(shop->arena, "\"$0\" %s", arguments);
    return tool_run(shop->arena, shop->folder, WORDS("sh", "-c", line, ARCSTEP_BINARY));
}

static void assert_succeeds(const Workshop *shop, const char *arguments, const char *example) {
    ToolRun run = run_line(shop, arguments);
    if (run.status != 0) {
        fail_msg("arcstep %s\n%s\n%s", arguments, run.output, example);
    }
}

static const char *until(Arena *arena, const char *start, const char *end_mark) {
    const char *end = strstr(start, end_mark);
    return end ? arena_strndup(arena, start, (size_t)(end + 1 - start)) : start;
}

static void run_session(const Workshop *shop, const char *session) {
    while (text_take(&session, "$ arcstep ")) {
        const char *arguments = until(shop->arena, session, "\n");
        const char *wanted = until(shop->arena, session + strlen(arguments) - 1, "\n$ ") + 1;
        assert_string_equal(run_line(shop, arguments).output, wanted);
        session += strlen(arguments) + strlen(wanted);
    }
    assert_string_equal(session, "");
}

/* Returns how many examples there were. */
static int run_page(const Workshop *shop, const char *page) {
    int count = 0;
    for (const char *at = source_file(shop->arena, page); at; at = strchr(at + 1, '\n')) {
        const char *start = at;
        if (text_take(&start, "\n```json\n")) {
            const char *lesson = until(shop->arena, start, "\n```");
            workshop_write(shop, "mine.json", lesson);
            assert_succeeds(shop, "check mine.json", lesson);
        } else if (text_take(&start, "\n```jsonc\n")) { /* A lesson with a mistake to show. */
            workshop_write(shop, "mine.json", until(shop->arena, start, "\n```"));
        } else if (text_take(&start, "\n```console\n")) {
            run_session(shop, until(shop->arena, start, "\n```"));
        } else if (text_take(&start, "\n    scripts/run ")) {
            const char *arguments = until(shop->arena, start, "\n");
            bool opens_window =
                strchr(" #", *arguments) || arguments[strcspn(arguments, ". ")] == '.';
            if (opens_window || !strstr(arguments, "mine.json")) {
                continue;
            }
            assert_succeeds(shop, arguments, page);
        }
        count += start != at;
    }
    return count;
}

WORKSHOP_TEST(the_readme) {
    workshop_write(
        shop, "class-1.txt",
        "remove Y 1\nremove Y 3\nremove Y 5\nremove Y 6\nremove Y 7\nremove Y 8\nremove Y 9\n");
    assert_true(run_page(shop, "README.md") >= 1);
}

WORKSHOP_TEST(writing_a_lesson) {
    assert_true(run_page(shop, "docs/write-a-lesson.md") >= 6);
}

WORKSHOP_TEST(the_lesson_format) {
    assert_true(run_page(shop, "docs/lesson-format.md") >= 10);
}

WORKSHOP_TEST(the_command_line) {
    assert_true(run_page(shop, "docs/command-line.md") >= 2);
}

WORKSHOP_TEST(the_answer_for_students_is_right) {
    TextArray answers = blocks_of(shop->arena, "docs/teach.md", "text");
    assert_int_equal(answers.count, 1);
    workshop_write(shop, "answer.txt", answers.items[0]);
    assert_succeeds(shop, "grade chain answer.txt", answers.items[0]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        in_workshop(the_readme),
        in_workshop(writing_a_lesson),
        in_workshop(the_lesson_format),
        in_workshop(the_command_line),
        in_workshop(the_answer_for_students_is_right),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
