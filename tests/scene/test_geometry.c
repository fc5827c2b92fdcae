#include "support/testing.h"

#include "scene/nearly_equal.h"

TEST(clamp_prefers_the_low_end_of_an_empty_range) {
    assert_true(near(clamp(-1, 0, 5), 0));
    assert_true(near(clamp(2, 0, 5), 2));
    assert_true(near(clamp(9, 0, 5), 5));
    assert_true(near(clamp(2, 5, 0), 5));
}

TEST(points_act_as_vectors) {
    const Point a = {1, 2};
    const Point b = {4, 6};
    assert_true(point_is(point_add(a, b), 5, 8));
    assert_true(point_is(point_subtract(a, b), -3, -4));
    assert_true(point_is(point_scale(a, -2), -2, -4));
    assert_true(point_is(point_between(a, b, 0.25), 1.75, 3));
    assert_true(near(point_distance(a, b), 5));
    assert_true(point_is(point_direction(a, b), 0.6, 0.8));
    assert_true(point_is(point_direction(a, a), 1, 0));
}

TEST(rectangles_are_placed_and_inset_about_their_centres) {
    Rect rect = rect_around((Point){10, 20}, (Size){4, 6});
    assert_true(rect_is(rect, 8, 17, 4, 6));
    assert_true(point_is(rect_centre(rect), 10, 20));
    assert_true(near(rect_right(rect), 12) && near(rect_bottom(rect), 23));
    assert_true(rect_is(rect_inset(rect, 1, -2), 9, 15, 2, 10));
}

TEST(rectangles_unite_and_intersect) {
    const Rect a = {0, 0, 10, 10};
    const Rect b = {6, -2, 10, 5};
    assert_true(rect_is(rect_union(a, b), 0, -2, 16, 12));
    assert_true(rect_is(rect_intersection(a, b), 6, 0, 4, 3));
    Rect nothing = rect_intersection(a, (Rect){20, 20, 5, 5});
    assert_true(near(nothing.width, 0) && near(nothing.height, 0));
}

TEST(neighbouring_rectangles_share_no_point) {
    const Rect rect = {0, 0, 10, 10};
    const Point sides[] = {{10, 0}, {-10, 0}, {0, 10}, {0, -10}};
    for (int i = 0; i < 4; i++) {
        Rect overlapping = {0.9 * sides[i].x, 0.9 * sides[i].y, 10, 10};
        assert_false(rect_overlaps(rect, (Rect){sides[i].x, sides[i].y, 10, 10}));
        assert_true(rect_overlaps(rect, overlapping));
        assert_false(rect_encloses(rect, overlapping));
    }
    assert_true(rect_encloses(rect, rect));
    assert_true(rect_contains(rect, (Point){0, 0}));
    assert_false(rect_contains(rect, (Point){10, 5}));
    assert_false(rect_contains(rect, (Point){5, 10}));
}

TEST(cuts_take_strips_and_leave_the_rest) {
    Rect rect = {10, 20, 100, 50};
    assert_true(rect_is(cut_left(&rect, 5), 10, 20, 5, 50));
    assert_true(rect_is(cut_right(&rect, 15), 95, 20, 15, 50));
    assert_true(rect_is(cut_top(&rect, 10), 15, 20, 80, 10));
    assert_true(rect_is(cut_bottom(&rect, 4), 15, 66, 80, 4));
    assert_true(rect_is(rect, 15, 30, 80, 36));
}

TEST(part_of_a_curve_follows_the_whole) {
    const Curve curve = {{0, 0}, {10, 20}, {20, 0}};
    assert_true(point_is(curve_at(curve, 0), 0, 0));
    assert_true(point_is(curve_at(curve, 0.5), 10, 10));
    assert_true(point_is(curve_at(curve, 1), 20, 0));
    Curve part = curve_part(curve, 0.2, 0.7);
    for (int i = 0; i <= 10; i++) {
        Point expected = curve_at(curve, 0.2 + 0.05 * i);
        assert_true(point_is(curve_at(part, 0.1 * i), expected.x, expected.y));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(clamp_prefers_the_low_end_of_an_empty_range),
        cmocka_unit_test(points_act_as_vectors),
        cmocka_unit_test(rectangles_are_placed_and_inset_about_their_centres),
        cmocka_unit_test(rectangles_unite_and_intersect),
        cmocka_unit_test(neighbouring_rectangles_share_no_point),
        cmocka_unit_test(cuts_take_strips_and_leave_the_rest),
        cmocka_unit_test(part_of_a_curve_follows_the_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
