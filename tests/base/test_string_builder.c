#include "support/testing.h"

#include "base/string_builder.h"

#include <string.h>

TEST(pieces_are_joined_in_order) {
    Builder text = {.arena = arena_create()};
    assert_string_equal(builder_text(&text), "");
    builder_add(&text, "");
    builder_add(&text, "D(");
    builder_add_bytes(&text, "XYZ", 1);
    builder_printf(&text, ") = {%d}", 4);
    assert_string_equal(builder_text(&text), "D(X) = {4}");
    assert_int_equal(text.length, 10);
    arena_destroy(text.arena);
}

TEST(the_text_is_terminated_at_every_length) {
    Builder text = {.arena = arena_create()};
    for (size_t length = 1; length < 1000; length++) {
        builder_add(&text, "a");
        assert_int_equal(strlen(builder_text(&text)), length);
    }
    arena_destroy(text.arena);
}

TEST(bytes_may_be_zero_or_the_builders_own) {
    Builder text = {.arena = arena_create()};
    builder_add_bytes(&text, "a\0b", 3);
    for (int i = 0; i < 6; i++) {
        builder_add_bytes(&text, text.bytes, text.length);
    }
    assert_int_equal(text.length, 192);
    assert_memory_equal(text.bytes + 186, "a\0ba\0b", 6);
    arena_destroy(text.arena);
}

TEST(integers_are_written_to_the_ends_of_their_range) {
    static const int64_t numbers[] = {0, -1, 10, INT64_MAX, INT64_MIN};
    Builder text = {.arena = arena_create()};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        builder_add_integer(&text, numbers[i]);
        builder_add(&text, " ");
    }
    assert_string_equal(builder_text(&text), "0 -1 10 9223372036854775807 -9223372036854775808 ");
    arena_destroy(text.arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pieces_are_joined_in_order),
        cmocka_unit_test(the_text_is_terminated_at_every_length),
        cmocka_unit_test(bytes_may_be_zero_or_the_builders_own),
        cmocka_unit_test(integers_are_written_to_the_ends_of_their_range),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
