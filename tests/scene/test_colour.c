#include "support/testing.h"

#include "scene/colour.h"
#include "scene/nearly_equal.h"

TEST(channels_run_from_red_to_alpha) {
    assert_true(near(colour_channel(0xFF336600U, CHANNEL_RED), 1));
    assert_true(near(colour_channel(0xFF336600U, CHANNEL_GREEN), 0.2));
    assert_true(near(colour_channel(0xFF336600U, CHANNEL_BLUE), 0.4));
    assert_true(near(colour_channel(0xFF336600U, CHANNEL_ALPHA), 0));
}

TEST(each_channel_mixes_on_its_own) {
    assert_int_equal(colour_mix(0x10FF0080U, 0x30014000U, 0), 0x10FF0080U);
    assert_int_equal(colour_mix(0x10FF0080U, 0x30014000U, 0.5), 0x20802040U);
    assert_int_equal(colour_mix(0x10FF0080U, 0x30014000U, 1), 0x30014000U);
}

TEST(fading_changes_only_alpha) {
    assert_int_equal(colour_fade(0x123456FFU, 0.2), 0x12345633U);
    assert_int_equal(colour_fade(0x12345680U, 0.5), 0x12345640U);
    assert_int_equal(colour_fade(0x123456FFU, 0), 0x12345600U);
}

TEST(contrast_is_the_wcag_ratio) {
    const Colour white = 0xFFFFFFFFU;
    assert_true(near(colour_contrast(0x000000FFU, white), 21));
    assert_true(near(colour_contrast(white, 0x000000FFU), 21));
    assert_true(near(colour_contrast(white, white), 1));
    assert_true(near(colour_contrast(0x0000FFFFU, white), 1.05 / (0.0722 + 0.05)));
    /* The lightest grey that passes level AA on white, and the next. */
    assert_true(colour_contrast(0x767676FFU, white) > 4.5);
    assert_true(colour_contrast(0x777777FFU, white) < 4.5);
}

TEST(series_past_the_end_of_a_palette_still_differ) {
    for (int i = 0; i < 20 * 20 * 20; i++) {
        const int numbers[] = {i % 20, i / 20 % 20, i / 400};
        for (int one = 0; one < 3; one++) {
            int other = (one + 1) % 3;
            assert_in_range(palette_slot(numbers, one, 4), 0, 3);
            assert_int_equal(palette_slot(numbers, one, 4) == palette_slot(numbers, other, 4),
                             numbers[one] == numbers[other]);
        }
    }
    assert_int_equal(palette_slot((const int[]){0, 3}, 1, 4), 3);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(channels_run_from_red_to_alpha),
        cmocka_unit_test(each_channel_mixes_on_its_own),
        cmocka_unit_test(fading_changes_only_alpha),
        cmocka_unit_test(contrast_is_the_wcag_ratio),
        cmocka_unit_test(series_past_the_end_of_a_palette_still_differ),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
