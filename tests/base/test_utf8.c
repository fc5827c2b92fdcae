#include "support/testing.h"

#include "base/array.h"
#include "base/utf8.h"

TEST(the_first_and_last_characters_of_each_length_are_read) {
    const char *text = "\x01\x7F\xC2\x80\u07FF\u0800\uD7FF\uE000\uFFFF\U00010000\U0010FFFF";
    const int32_t expected[] = {1,      0x7F,   0x80,   0x7FF,   0x800,
                                0xD7FF, 0xE000, 0xFFFF, 0x10000, 0x10FFFF};
    for (int i = 0; i < COUNT_OF(expected); i++) {
        assert_int_equal(utf8_next(&text), expected[i]);
    }
    const char *end = text;
    assert_int_equal(utf8_next(&text), 0);
    assert_ptr_equal(text, end);
}

TEST(an_invalid_sequence_costs_one_byte) {
    const char *const invalid[] = {
        "\x80",             /* A continuation byte with no lead. */
        "\xC0\xAF",         /* Overlong in two bytes. */
        "\xE0\x9F\xBF",     /* Overlong in three. */
        "\xF0\x8F\xBF\xBF", /* Overlong in four. */
        "\xED\xA0\x80",     /* The first surrogate. */
        "\xED\xBF\xBF",     /* The last surrogate. */
        "\xF4\x90\x80\x80", /* Past the last character. */
        "\xE2\x89",         /* Cut short by the end. */
        "\xE2\x89x",        /* Cut short by a letter. */
        "\xFF",
    };
    for (int i = 0; i < COUNT_OF(invalid); i++) {
        const char *text = invalid[i];
        assert_int_equal(utf8_next(&text), UTF8_INVALID);
        assert_ptr_equal(text, invalid[i] + 1);
    }
}

TEST(length_counts_characters) {
    assert_int_equal(utf8_length(""), 0);
    assert_int_equal(utf8_length("é ≠ 𝑥"), 5);
    assert_int_equal(utf8_length("x\xFFy"), 3);
}

TEST(printable_text_has_no_controls_or_invalid_bytes) {
    Arena *arena = arena_create();
    assert_string_equal(utf8_printable(arena, "X ≠ Y\n\u00A0"), "X ≠ Y\n\u00A0");
    assert_string_equal(utf8_printable(arena, "\x1B[m\t\x7F\xC2\x9B\xFF"),
                        "\uFFFD[m\uFFFD\uFFFD\uFFFD\uFFFD");
    assert_string_equal(utf8_printable(arena, ""), "");
    arena_destroy(arena);
}

TEST(a_wide_or_invalid_character_is_found_at_any_place_in_ascii) {
    Arena *arena = arena_create();
    for (int place = 0; place < 20; place++) {
        const char *valid = arena_printf(arena, "%*s≠%*s", place, "", 20 - place, "");
        const char *invalid = arena_printf(arena, "é%*s\xE9%*s", place, "", 20 - place, "");
        assert_null(utf8_find_invalid(valid));
        assert_int_equal(utf8_length(valid), 21);
        assert_ptr_equal(utf8_find_invalid(invalid), invalid + 2 + place);
    }
    arena_destroy(arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_first_and_last_characters_of_each_length_are_read),
        cmocka_unit_test(an_invalid_sequence_costs_one_byte),
        cmocka_unit_test(length_counts_characters),
        cmocka_unit_test(printable_text_has_no_controls_or_invalid_bytes),
        cmocka_unit_test(a_wide_or_invalid_character_is_found_at_any_place_in_ascii),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
