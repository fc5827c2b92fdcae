#include "base/name_set.h"
#include "base/number.h"
#include "support/testing.h"

TEST(names_are_numbered_in_order_and_found_again) {
    Arena *arena = arena_create();
    Names names = {0};
    assert_int_equal(names_find(&names, "x0"), NONE);
    for (int i = 0; i < 5000; i++) {
        assert_true(names_add(&names, arena, arena_printf(arena, "x%d", i)));
    }
    for (int i = 0; i < 5000; i++) {
        assert_false(names_add(&names, arena, arena_printf(arena, "x%d", i)));
        assert_int_equal(names_find(&names, arena_printf(arena, "x%d", i)), i);
        assert_int_equal(names_find(&names, arena_printf(arena, "X%d", i)), NONE);
    }
    assert_int_equal(names.texts.count, 5000);
    arena_destroy(arena);
}

TEST(making_room_keeps_the_names) {
    Arena *arena = arena_create();
    Names names = {0};
    names_add(&names, arena, "X");
    names_reserve(&names, arena, 1000);
    assert_true(names.texts.capacity > 1000);
    assert_true(names_add(&names, arena, "Y"));
    assert_int_equal(names_find(&names, "X"), 0);
    assert_int_equal(names_find(&names, "Y"), 1);
    arena_destroy(arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(names_are_numbered_in_order_and_found_again),
        cmocka_unit_test(making_room_keeps_the_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
