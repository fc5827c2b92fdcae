#include "support/testing.h"

#include "base/arena.h"

#include <stdalign.h>
#include <string.h>

TEST(allocations_are_zeroed_aligned_and_apart) {
    enum { COUNT = 200, STEP = 61 }; /* The sizes run from 0 to more than a shared block holds. */
    Arena *arena = arena_create();
    unsigned char *blocks[COUNT];
    for (size_t i = 0; i < COUNT; i++) {
        blocks[i] = arena_alloc(arena, i, STEP);
        assert_int_equal((uintptr_t)blocks[i] % alignof(max_align_t), 0);
        for (size_t at = 0; at < i * STEP; at++) {
            assert_int_equal(blocks[i][at], 0);
        }
        memset(blocks[i], (int)i, i * STEP);
    }
    for (size_t i = 0; i < COUNT; i++) {
        for (size_t at = 0; at < i * STEP; at++) {
            assert_int_equal(blocks[i][at], i);
        }
    }
    arena_destroy(arena);
}

TEST(resizing_keeps_the_contents_and_leaves_no_large_copy) {
    Arena *arena = arena_create();
    unsigned char *rows[3] = {0};
    size_t held = 0;
    for (size_t more = 1; more <= 1 << 20; held = more, more *= 2) {
        for (int i = 0; i < 3; i++) {
            rows[i] = arena_resize(arena, rows[i], held, more);
            memset(rows[i] + held, i + 1, more - held);
        }
    }
    assert_in_range(arena_size(arena), 3 * held, 3 * held + held / 4);
    for (int i = 0; i < 3; i++) {
        rows[i] = arena_resize(arena, rows[i], held, held / 2);
        for (size_t at = 0; at < held / 2; at++) {
            assert_int_equal(rows[i][at], i + 1);
        }
    }
    assert_true(arena_size(arena) < 2 * held);
    arena_destroy(arena);
}

TEST(empty_allocations_are_distinct) {
    Arena *arena = arena_create();
    const int *first = ARENA_NEW(arena, int, 0);
    assert_ptr_not_equal(first, ARENA_NEW(arena, int, 0));
    arena_destroy(arena);
    arena_destroy(NULL);
}

TEST(strings_are_copied_and_terminated) {
    Arena *arena = arena_create();
    char original[] = "domain";
    const char *whole = arena_strdup(arena, original);
    const char *part = arena_strndup(arena, original, 2);
    original[0] = 'X';
    assert_string_equal(whole, "domain");
    assert_string_equal(part, "do");
    arena_destroy(arena);
}

TEST(formatted_strings_may_be_of_any_length) {
    Arena *arena = arena_create();
    assert_string_equal(arena_printf(arena, "%s = %d", "X", -4), "X = -4");
    assert_string_equal(arena_printf(arena, "%s", ""), "");
    assert_int_equal(strlen(arena_printf(arena, "%100000d", 1)), 100000);
    arena_destroy(arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(allocations_are_zeroed_aligned_and_apart),
        cmocka_unit_test(resizing_keeps_the_contents_and_leaves_no_large_copy),
        cmocka_unit_test(empty_allocations_are_distinct),
        cmocka_unit_test(strings_are_copied_and_terminated),
        cmocka_unit_test(formatted_strings_may_be_of_any_length),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
