#include "base/diagnostic.h"
#include "base/number.h"
#include "base/string_builder.h"
#include "base/utf8.h"
#include "support/testing.h"

#include <string.h>

TEST(a_fault_has_a_line_a_column_in_characters_and_an_excerpt) {
    Diagnostic error;
    Source source = {.name = "a.json", .text = "one\n\t é ≠\ty + 1\nthree", .error = &error};
    assert_false(source_fail(&source, (int)strcspn(source.text, "y"), "unknown '%s'", "y"));
    Arena *arena = arena_create();
    assert_string_equal(diagnostic_text(&error, arena), "a.json:2:7: unknown 'y'");
    assert_string_equal(error.excerpt, "é ≠ y + 1");
    assert_string_equal(error.excerpt + error.excerpt_offset, "y + 1");

    source_fail(&(Source){.name = "a\xFF\n", .error = &error}, NONE, "\x1B[0m");
    assert_string_equal(diagnostic_text(&error, arena), "a\uFFFD : \uFFFD[0m");
    assert_string_equal(error.excerpt, "");
    arena_destroy(arena);
}

TEST(long_text_is_cut_between_characters) {
    Builder line = {.arena = arena_create()};
    for (int i = 0; i < 2000; i++) {
        builder_add(&line, i == 1000 ? "!" : "😀");
    }
    Diagnostic error;
    source_fail(&(Source){.name = line.bytes, .text = line.bytes, .error = &error}, 4000, "%s",
                line.bytes);
    assert_int_equal(error.column, 1001);
    assert_int_equal(utf8_length(error.excerpt), 72);
    assert_int_equal(error.excerpt[error.excerpt_offset], '!');
    assert_int_equal(strlen(error.message), 508);
    assert_string_equal(utf8_printable(line.arena, error.file), error.file);
    arena_destroy(line.arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_fault_has_a_line_a_column_in_characters_and_an_excerpt),
        cmocka_unit_test(long_text_is_cut_between_characters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
