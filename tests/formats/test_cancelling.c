/* Reading a large file checks for cancelling as it goes, and can be stopped at any check. */
#include "base/string_builder.h"
#include "formats/import/import.h"
#include "support/testing.h"

#include <string.h>

enum { SIZE = 3000 };

typedef struct {
    int asks;
    int last; /* The check, from 1, that cancels; or 0. */
} CancelCounter;

static bool goes_on(void *context, double share) {
    CancelCounter *counter = context;
    (void)share;
    counter->asks++;
    return counter->last == 0 || counter->asks < counter->last;
}

static Lesson *read_with(const char *text, CancelCounter *counter, Diagnostic *error) {
    Import unused;
    return import_parse("big", text, strlen(text), (ImportOptions){.cancel = {goes_on, counter}},
                        &unused, error);
}

static void assert_can_be_cancelled_anywhere(const char *text) {
    Diagnostic error;
    CancelCounter whole = {0};
    Lesson *lesson = read_with(text, &whole, &error);
    assert_non_null(lesson);
    lesson_free(lesson);
    assert_true(whole.asks >= SIZE / 256);
    for (int last = 1; last <= whole.asks; last += 3) {
        CancelCounter counter = {.last = last};
        assert_null(read_with(text, &counter, &error));
        assert_non_null(strstr(error.message, "cancelled"));
        assert_int_equal(counter.asks, last);
    }
}

TEST(a_lesson_gives_up) {
    Builder text = {.arena = arena_create()};
    builder_add(&text, "{\"variables\": {\"A\": \"1..3\", \"B\": \"1..3\"}, \"constraints\": [");
    for (int i = 0; i < SIZE; i++) {
        builder_printf(&text, "\"A + B != %d\",", i);
    }
    builder_add(&text, "]}");
    assert_can_be_cancelled_anywhere(builder_text(&text));
    arena_destroy(text.arena);
}

TEST(a_graph_gives_up) {
    Builder text = {.arena = arena_create()};
    builder_printf(&text, "p edge %d %d\n", SIZE + 1, SIZE);
    for (int i = 1; i <= SIZE; i++) {
        builder_printf(&text, "e %d %d\n", i, i + 1);
    }
    assert_can_be_cancelled_anywhere(builder_text(&text));
    arena_destroy(text.arena);
}

TEST(an_xcsp_instance_gives_up) {
    Builder text = {.arena = arena_create()};
    builder_add(&text, "<instance format=\"XCSP3\" type=\"CSP\"><variables><var id=\"x\">1..3</var>"
                       "<var id=\"y\">1..3</var></variables><constraints>");
    for (int i = 0; i < SIZE; i++) {
        builder_printf(&text, "<intension>ne(add(x,y),%d)</intension>%200s\n", i, "");
    }
    builder_add(&text, "</constraints></instance>");
    assert_can_be_cancelled_anywhere(builder_text(&text));
    arena_destroy(text.arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_lesson_gives_up),
        cmocka_unit_test(a_graph_gives_up),
        cmocka_unit_test(an_xcsp_instance_gives_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
