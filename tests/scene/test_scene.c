#include "support/testing.h"

#include "scene/nearly_equal.h"
#include "scene/scene.h"

static const Style outline = {.stroke = 0x000000FFU, .width = 2};

static Scene *blank_scene(void) {
    return scene_create(arena_create(), (Measurer){0}, 200, 100);
}

TEST(a_transform_can_be_undone) {
    const Transform transform = {2, {10, -5}};
    assert_true(point_is(to_pixels(transform, (Point){3, 4}), 16, 3));
    assert_true(point_is(from_pixels(transform, (Point){16, 3}), 3, 4));
    assert_true(rect_is(rect_to_pixels(transform, (Rect){3, 4, 5, 6}), 16, 3, 10, 12));
}

TEST(boxes_are_stored_in_pixels_with_a_radius_that_fits) {
    Scene *scene = blank_scene();
    scene->transform = (Transform){2, {10, 20}};
    scene->layer = 3;
    scene_box(scene, (Rect){1, 2, 30, 10}, 99, outline);
    scene_circle(scene, (Point){20, 20}, 4, outline);
    assert_int_equal(scene->items.count, 2);
    const Item *items = scene->items.items;
    assert_true(rect_is(items[0].bounds, 12, 24, 60, 20));
    assert_true(near(items[0].radius, 10) && near(items[0].style.width, 4));
    assert_int_equal(items[0].layer, 3);
    assert_true(rect_is(items[1].bounds, 42, 52, 16, 16) && near(items[1].radius, 8));
    arena_destroy(scene->arena);
}

TEST(paths_and_curves_are_copied_and_bounded) {
    Scene *scene = blank_scene();
    scene->transform.scale = 2;
    Point points[] = {{5, 10}, {20, 2}, {10, 30}};
    scene_path(scene, points, COUNT_OF(points), outline);
    scene_curve(scene, (Curve){points[0], points[1], points[2]}, outline);
    points[1] = (Point){0, 0};
    const Item *items = scene->items.items;
    assert_true(items[0].kind == ITEM_PATH && items[1].kind == ITEM_CURVE);
    assert_int_equal(items[0].path.count, 3);
    assert_true(point_is(items[0].path.points[1], 40, 4));
    assert_true(point_is(items[1].curve.control, 40, 4));
    assert_true(rect_is(items[0].bounds, 10, 4, 30, 56));
    assert_true(rect_is(items[1].bounds, 10, 4, 30, 56));
    arena_destroy(scene->arena);
}

TEST(only_what_could_be_seen_is_kept) {
    Scene *scene = blank_scene();
    scene_box(scene, (Rect){210, 0, 10, 10}, 0, outline);
    scene_box(scene, (Rect){10, 10, 0, 10}, 0, outline);
    scene_line(scene, (Point){0, -9}, (Point){50, -9}, outline);
    assert_int_equal(scene->items.count, 0);
    scene_line(scene, (Point){0, -0.5}, (Point){50, -0.5}, outline); /* Its stroke reaches in. */
    assert_int_equal(scene->items.count, 1);
    arena_destroy(scene->arena);
}

TEST(clips_nest_and_are_recorded_on_items) {
    Scene *scene = blank_scene();
    assert_true(rect_is(scene_clip(scene, (Rect){50, 50, 500, 500}), 0, 0, 200, 100));
    scene->transform.scale = 2;
    assert_true(rect_is(scene_clip(scene, (Rect){0, 0, 40, 40}), 50, 50, 150, 50));
    assert_true(scene_shows(scene, (Rect){30, 30, 1, 1}));
    assert_false(scene_shows(scene, (Rect){60, 30, 1, 1}));
    scene_box(scene, (Rect){0, 0, 100, 100}, 0, outline);
    assert_true(rect_is(scene->items.items[0].clip, 50, 50, 30, 30));
    arena_destroy(scene->arena);
}

TEST(the_frontmost_region_answers_within_its_clip) {
    Scene *scene = blank_scene();
    scene_region(scene, (Rect){0, 0, 100, 100}, (Action){1, 0}, NULL);
    scene_clip(scene, (Rect){0, 0, 50, 100});
    scene_region(scene, (Rect){40, 0, 40, 100}, (Action){2, 7}, "Step");
    scene_region(scene, (Rect){60, 0, 40, 100}, (Action){3, 0}, NULL);
    assert_int_equal(scene->regions.count, 2);
    assert_int_equal(scene_region_at(scene, (Point){45, 5})->action.argument, 7);
    assert_string_equal(scene_region_at(scene, (Point){45, 5})->tooltip, "Step");
    assert_int_equal(scene_region_at(scene, (Point){70, 5})->action.command, 1);
    assert_null(scene_region_at(scene, (Point){150, 5}));
    arena_destroy(scene->arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_transform_can_be_undone),
        cmocka_unit_test(boxes_are_stored_in_pixels_with_a_radius_that_fits),
        cmocka_unit_test(paths_and_curves_are_copied_and_bounded),
        cmocka_unit_test(only_what_could_be_seen_is_kept),
        cmocka_unit_test(clips_nest_and_are_recorded_on_items),
        cmocka_unit_test(the_frontmost_region_answers_within_its_clip),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
