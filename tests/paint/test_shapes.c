#include "support/testing.h"

#include "paint/picture_fixture.h"

#include <math.h>

static void assert_ink(const Picture *picture, int x, int y, int width, int height) {
    Rect ink = picture_ink(picture);
    assert_int_equal(lround(ink.x), x);
    assert_int_equal(lround(ink.y), y);
    assert_int_equal(lround(ink.width), width);
    assert_int_equal(lround(ink.height), height);
}

/* Each character stands for a pixel, from x rightwards: '#' black, 'r' red and '.' white. */
static void assert_row(const Picture *picture, int x, int y, const char *expected) {
    for (int i = 0; expected[i]; i++) {
        Colour ink = expected[i] == '#' ? black : red;
        assert_int_equal(picture_at(picture, x + i, y), expected[i] == '.' ? white : ink);
    }
}

TEST(a_box_is_crisp_and_its_stroke_lies_inside) {
    Picture *picture = picture_create();
    scene_box(picture->scene, (Rect){10.3, 19.6, 8.4, 30.2}, 0, (Style){red, black, 2.2, false});
    picture_paint(picture);
    assert_row(picture, 9, 19, "...........");
    assert_row(picture, 9, 21, ".#########.");
    assert_row(picture, 9, 22, ".##rrrrr##.");
    assert_ink(picture, 10, 20, 9, 30);
    picture_destroy(picture);
}

TEST(a_tall_box_has_round_corners_and_no_seams) {
    Picture *picture = picture_create();
    scene_box(picture->scene, (Rect){10, 10, 100, 180}, 12.5,
              (Style){0xFF000080U, black, 1, false});
    picture_paint(picture);
    for (int y = 11; y < 189; y++) {
        assert_int_equal(picture_at(picture, 60, y), 0xFF7F7FFFU);
    }
    for (int y = 23; y < 177; y++) {
        assert_row(picture, 9, y, ".#");
        assert_row(picture, 109, y, "#.");
    }
    assert_row(picture, 10, 10, "....");
    assert_row(picture, 106, 189, "....");
    picture_destroy(picture);
}

TEST(thin_things_stay_sharp_and_visible) {
    Picture *picture = picture_create();
    scene_box(picture->scene, (Rect){10.1, 0, 0.2, 50}, 0, (Style){.fill = black});
    scene_line(picture->scene, (Point){13, 0}, (Point){13, 50}, (Style){0, red, 1, false});
    picture_paint(picture);
    assert_row(picture, 9, 20, ".#..r.");
    picture_destroy(picture);
}

TEST(only_a_filled_path_is_closed) {
    Picture *picture = picture_create();
    const Point corner[] = {{10, 10}, {90, 10}, {90, 90}};
    scene_path(picture->scene, corner, 3, (Style){0, black, 4, false});
    picture_paint(picture);
    assert_row(picture, 87, 50, ".####.");
    assert_row(picture, 50, 50, ".");
    scene_path(picture->scene, corner, 3, (Style){red, black, 4, false});
    picture_paint(picture);
    assert_row(picture, 50, 50, "#");
    assert_row(picture, 70, 30, "r");
    picture_destroy(picture);
}

TEST(a_curve_rises_half_way_to_its_control_point) {
    Picture *picture = picture_create();
    scene_curve(picture->scene, (Curve){{20, 180}, {200, 20}, {380, 180}},
                (Style){0, black, 4, false});
    picture_paint(picture);
    assert_ink(picture, 18, 98, 364, 84);
    picture_destroy(picture);
}

static int count_dashes(Picture *picture, double width) {
    scene_line(picture->scene, (Point){10, 50}, (Point){340, 50}, (Style){0, black, width, true});
    picture_paint(picture);
    int count = 0;
    for (int x = 1; x < PICTURE_WIDTH; x++) {
        count += picture_at(picture, x - 1, 50) == white && picture_at(picture, x, 50) != white;
    }
    return count;
}

TEST(dashes_grow_with_the_stroke) {
    Picture *picture = picture_create();
    assert_int_equal(count_dashes(picture, 2.5), 24);
    assert_int_equal(count_dashes(picture, 5), 12);
    picture_destroy(picture);
}

TEST(dashes_keep_in_step_however_far_away_they_start) {
    const double period = 28;
    Picture *picture = picture_create();
    for (int power = 0; power <= 8; power++) {
        Point start = {10 - period * pow(10, power), 50};
        scene_line(picture->scene, start, (Point){1e9, 50}, (Style){0, black, 5, true});
        picture_paint(picture);
        assert_row(picture, 27, 50, "........");
        assert_row(picture, 37, 50, "################");
    }
    picture_destroy(picture);
}

TEST(each_item_keeps_to_its_own_clip) {
    Picture *picture = picture_create();
    const Rect everything = {0, 0, PICTURE_WIDTH, PICTURE_HEIGHT};
    Rect old = scene_clip(picture->scene, (Rect){10.2, 10, 3, 100});
    scene_box(picture->scene, everything, 8, (Style){.fill = black});
    picture->scene->clip = old;
    scene_box(picture->scene, (Rect){15, 10, 2, 100}, 0, (Style){.fill = red});
    picture_paint(picture);
    assert_row(picture, 9, 50, ".###..rr.");
    assert_ink(picture, 10, 10, 7, 100);
    picture_destroy(picture);
}

TEST(shapes_far_larger_than_the_screen_keep_their_edges) {
    const Style solid = {.fill = black};
    const double far = 1e9;
    Picture *picture = picture_create();
    scene_box(picture->scene, (Rect){100, -far, far, 2 * far}, 1e6, solid);
    picture_paint(picture);
    assert_ink(picture, 100, 0, 300, 200);
    scene_circle(picture->scene, (Point){200, 50 + far}, far, solid);
    picture_paint(picture);
    assert_ink(picture, 0, 50, 400, 150);
    scene_path(picture->scene, (const Point[]){{-far, -far}, {far, far}, {-far, far}}, 3, solid);
    picture_paint(picture);
    assert_row(picture, 97, 100, "##");
    assert_row(picture, 102, 100, "..");
    scene_curve(picture->scene, (Curve){{-far, 80 + far}, {0, 80 - far}, {far, 80 + far}},
                (Style){0, black, 4, false});
    picture_paint(picture);
    assert_ink(picture, 0, 78, 400, 4);
    picture_destroy(picture);
}

TEST(nonsense_coordinates_do_not_stop_the_rest_being_painted) {
    const double nonsense[] = {(double)NAN, HUGE_VAL, -HUGE_VAL, 1e300, -1e20};
    Picture *picture = picture_create();
    for (int i = 0; i < COUNT_OF(nonsense); i++) {
        double bad = nonsense[i];
        Style style = {black, black, 2, true};
        scene_box(picture->scene, (Rect){5, 5, bad, bad}, bad, style);
        scene_line(picture->scene, (Point){bad, -bad}, (Point){5, 5}, style);
        scene_curve(picture->scene, (Curve){{5, 5}, {bad, bad}, {-bad, 9}}, style);
        scene_line(picture->scene, (Point){1, 1}, (Point){5, 5}, (Style){0, black, bad, true});
        scene_box(picture->scene, (Rect){0, 0, 9, 9}, 0, (Style){.fill = red});
        picture_paint(picture);
        assert_row(picture, 0, 4, "rrrrrrrrr");
    }
    picture_destroy(picture);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_box_is_crisp_and_its_stroke_lies_inside),
        cmocka_unit_test(a_tall_box_has_round_corners_and_no_seams),
        cmocka_unit_test(thin_things_stay_sharp_and_visible),
        cmocka_unit_test(only_a_filled_path_is_closed),
        cmocka_unit_test(a_curve_rises_half_way_to_its_control_point),
        cmocka_unit_test(dashes_grow_with_the_stroke),
        cmocka_unit_test(dashes_keep_in_step_however_far_away_they_start),
        cmocka_unit_test(each_item_keeps_to_its_own_clip),
        cmocka_unit_test(shapes_far_larger_than_the_screen_keep_their_edges),
        cmocka_unit_test(nonsense_coordinates_do_not_stop_the_rest_being_painted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
