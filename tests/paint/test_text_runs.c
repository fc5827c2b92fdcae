#include "support/testing.h"

#include "base/string_builder.h"
#include "paint/text_runs.h"

/* `expected` is the runs from left to right, with a bar after each. */
static void assert_runs(Face face, const char *text, const char *expected) {
    Catalogue *catalogue = catalogue_create();
    assert_non_null(catalogue);
    Builder actual = {.arena = arena_create()};
    RunArray runs = split_into_runs(actual.arena, catalogue, face, text);
    for (int i = 0; i < runs.count; i++) {
        builder_printf(&actual, "%s|", runs.items[i].text);
    }
    assert_string_equal(builder_text(&actual), expected);
    arena_destroy(actual.arena);
    catalogue_destroy(catalogue);
}

TEST(a_run_ends_where_the_font_changes) {
    assert_runs(FACE_TEXT, "", "");
    assert_runs(FACE_TEXT, "a ∈ D", "a |∈| D|");
    assert_runs(FACE_MATH, "a ∈ D", "a ∈ D|");
    assert_runs(FACE_TEXT, "∈\u0338a", "∈\u0338|a|");
}

TEST(only_what_inter_would_redraw_is_set_apart) {
    assert_runs(FACE_TEXT, "3x4 boxes", "3|x|4 boxes|");
    assert_runs(FACE_TEXT_BOLD, "a->b", "a-|>|b|");
    assert_runs(FACE_CODE, "3x4->b", "3x4->b|");
}

TEST(a_long_line_is_split_between_words) {
    assert_runs(FACE_TEXT, "Every value of this variable has a support in the other.",
                "Every value of this variable has |a support in the other.|");
}

TEST(a_right_to_left_phrase_is_one_run) {
    assert_runs(FACE_MATH, "X = \u05D0\u05D1 \u05D2 + 1", "X = |\u05D0\u05D1 \u05D2| + 1|");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_run_ends_where_the_font_changes),
        cmocka_unit_test(only_what_inter_would_redraw_is_set_apart),
        cmocka_unit_test(a_long_line_is_split_between_words),
        cmocka_unit_test(a_right_to_left_phrase_is_one_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
