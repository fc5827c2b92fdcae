#include "support/testing.h"

#include "paint/picture_fixture.h"
#include "paint/text_cache.h"

#include <math.h>
#include <string.h>

/* The width of each letter of DejaVu Sans Mono, in ems. */
static const double code_advance = 1233.0 / 2048;

static Rect ink_of(Picture *picture, Face face, int pixels, const char *text) {
    picture_text(picture, face, pixels, (Point){20, 150}, text);
    picture_paint(picture);
    return picture_ink(picture);
}

TEST(widths_are_the_fonts_own_advances) {
    Picture *picture = picture_create();
    assert_true(picture_measure(picture, FACE_TEXT, 16, "") == 0);
    assert_true(fabs(picture_measure(picture, FACE_CODE, 13, "x <- 1 ") - 91 * code_advance) <
                0.01);
    /* In DejaVu Sans a digit is 1303 units wide, and j 569, though its tail reaches further. */
    assert_true(fabs(picture_measure(picture, FACE_MATH, 2048, "42") - 2 * 1303) < 1);
    assert_true(fabs(picture_measure(picture, FACE_MATH, 2048, "j") - 569) < 1);
    picture_destroy(picture);
}

TEST(each_face_has_its_own_font) {
    Picture *picture = picture_create();
    for (Face a = 0; a < FACE_COUNT; a++) {
        for (Face b = 0; b < a; b++) {
            assert_true(fabs(picture_measure(picture, a, 100, "revisions") -
                             picture_measure(picture, b, 100, "revisions")) > 1);
        }
    }
    picture_destroy(picture);
}

TEST(ink_stands_on_the_baseline_and_fills_the_measured_width) {
    const char *text = "HIT THE FILM";
    Picture *picture = picture_create();
    for (Face face = 0; face < FACE_COUNT; face++) {
        for (int pixels = 11; pixels <= 40; pixels += 3) {
            Rect ink = ink_of(picture, face, pixels, text);
            double end = 20 + picture_measure(picture, face, pixels, text);
            assert_true(rect_bottom(ink) == 150);
            assert_true(ink.x >= 20 && ink.x < 21 + 0.12 * pixels);
            assert_true(rect_right(ink) < end + 1 && rect_right(ink) > end - 2 - 0.12 * pixels);
        }
    }
    picture_destroy(picture);
}

TEST(overhanging_ink_does_not_shift_the_text) {
    Picture *picture = picture_create();
    assert_true(rect_bottom(ink_of(picture, FACE_MATH, 100, "Ẫ")) == 150);
    assert_true(ink_of(picture, FACE_MATH, 100, "J").x < 17);
    picture_destroy(picture);
}

TEST(a_sign_that_inter_lacks_is_drawn_as_dejavu_draws_it) {
    Picture *picture = picture_create();
    Rect borrowed = ink_of(picture, FACE_TEXT, 60, "∃");
    Rect own = ink_of(picture, FACE_MATH, 60, "∃");
    assert_true(rect_encloses(own, borrowed) && rect_encloses(borrowed, own));
    assert_true(rect_bottom(ink_of(picture, FACE_TEXT, 60, "H∃H")) == 150);
    picture_destroy(picture);
}

/* A sign that is redrawn as another changes the width of the whole. */
TEST(inter_leaves_signs_as_they_were_typed) {
    const char *const typed[] = {"3x4", "3 x 4", "->", "<-", "=>", "<=>", "<=="};
    Picture *picture = picture_create();
    for (Face face = FACE_TEXT; face <= FACE_TEXT_BOLD; face++) {
        for (int i = 0; i < COUNT_OF(typed); i++) {
            double apart = 0;
            for (const char *sign = typed[i]; *sign; sign++) {
                apart += picture_measure(picture, face, 100, (const char[]){*sign, 0});
            }
            assert_true(fabs(picture_measure(picture, face, 100, typed[i]) - apart) < 0.5);
        }
    }
    picture_destroy(picture);
}

TEST(invalid_bytes_are_drawn_as_replacement_characters) {
    Picture *picture = picture_create();
    Rect expected = ink_of(picture, FACE_TEXT, 30, "x\uFFFD\uFFFDy");
    Rect actual = ink_of(picture, FACE_TEXT, 30, "x\xFF\x1By");
    assert_true(expected.width > 60);
    assert_true(rect_encloses(expected, actual) && rect_encloses(actual, expected));
    picture_destroy(picture);
}

TEST(text_with_no_ink_draws_nothing) {
    Picture *picture = picture_create();
    picture_text(picture, FACE_TEXT, 30, (Point){20, 50}, "");
    picture_text(picture, FACE_TEXT, 30, (Point){20, 50}, " \n");
    picture_text(picture, FACE_MATH, 30, (Point){20, 50}, "\u200B");
    picture_text(picture, FACE_TEXT, 0, (Point){20, 50}, "H");
    picture_text(picture, FACE_TEXT, 30, (Point){-1e12, 50}, "H");
    Rect ink = ink_of(picture, FACE_TEXT, 30, "H");
    assert_true(ink.y > 120 && rect_bottom(ink) == 150);
    picture_destroy(picture);
}

TEST(a_huge_string_is_cut_short_and_still_drawn) {
    enum { LENGTH = 1000000 };
    Picture *picture = picture_create();
    char *huge = memset(ARENA_NEW(picture->scene->arena, char, LENGTH + 1), 'H', LENGTH);
    double width = picture_measure(picture, FACE_CODE, 20, huge);
    assert_true(fabs(width - 20 * MAX_LINE_BYTES * code_advance) < 1);
    assert_true(rect_right(ink_of(picture, FACE_CODE, 20, huge)) > PICTURE_WIDTH - 10);
    picture_destroy(picture);
}

TEST(huge_text_is_where_small_text_would_be) {
    Picture *picture = picture_create();
    /* The stem of DejaVu Sans's H starts 201 units of 2048 after the origin. */
    picture_text(picture, FACE_MATH, 20480, (Point){100 - 2010, 150}, "H");
    picture_paint(picture);
    Rect ink = picture_ink(picture);
    assert_true(fabs(ink.x - 100) < 20 && fabs(rect_bottom(ink) - 150) < 20);
    picture_destroy(picture);
}

TEST(text_looks_the_same_after_zooming_has_emptied_the_caches) {
    Picture *before = picture_create();
    Picture *after = picture_create();
    assert_true(ink_of(before, FACE_TEXT, 16, "X ∈ D").width > 0);
    for (int pixels = 16; pixels <= 400; pixels += 2) {
        picture_text(after, FACE_TEXT, pixels, (Point){0, 100}, "WWWWWWWWWWWWWWWW");
    }
    picture_paint(after);
    ink_of(after, FACE_TEXT, 16, "X ∈ D");
    assert_memory_equal(before->pixels, after->pixels, sizeof before->pixels);
    picture_destroy(before);
    picture_destroy(after);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(widths_are_the_fonts_own_advances),
        cmocka_unit_test(each_face_has_its_own_font),
        cmocka_unit_test(ink_stands_on_the_baseline_and_fills_the_measured_width),
        cmocka_unit_test(overhanging_ink_does_not_shift_the_text),
        cmocka_unit_test(a_sign_that_inter_lacks_is_drawn_as_dejavu_draws_it),
        cmocka_unit_test(inter_leaves_signs_as_they_were_typed),
        cmocka_unit_test(invalid_bytes_are_drawn_as_replacement_characters),
        cmocka_unit_test(text_with_no_ink_draws_nothing),
        cmocka_unit_test(a_huge_string_is_cut_short_and_still_drawn),
        cmocka_unit_test(huge_text_is_where_small_text_would_be),
        cmocka_unit_test(text_looks_the_same_after_zooming_has_emptied_the_caches),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
