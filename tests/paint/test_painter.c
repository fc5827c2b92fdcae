#include "base/platform.h"
#include "paint/picture_fixture.h"
#include "support/files.h"
#include "support/testing.h"

#include <cairo.h>
#include <stdlib.h>
#include <string.h>

TEST(a_png_file_holds_the_painted_pixels) {
    Picture *picture = picture_create();
    const char *folder = make_folder(picture->scene->arena);
    const char *path = path_in(picture->scene->arena, folder, "picture.png");
    scene_circle(picture->scene, (Point){50, 50}, 30, (Style){red, black, 2, false});
    picture_text(picture, FACE_TEXT, 20, (Point){100, 50}, "Arcstep");
    Builder file = {.arena = picture->scene->arena};
    assert_null(painter_encode_png(picture->painter, picture->scene, &file));
    assert_true(platform_write_file(path, file.bytes, file.length));
    picture_paint(picture);
    cairo_surface_t *image = cairo_image_surface_create_from_png(path);
    remove_folder(folder);
    assert_int_equal(cairo_image_surface_get_width(image), PICTURE_WIDTH);
    assert_int_equal(cairo_image_surface_get_height(image), PICTURE_HEIGHT);
    const uint32_t *pixels = (const void *)cairo_image_surface_get_data(image);
    for (int i = 0; i < PICTURE_WIDTH * PICTURE_HEIGHT; i++) {
        assert_int_equal(pixels[i] << 8 | 0xFFU,
                         picture_at(picture, i % PICTURE_WIDTH, i / PICTURE_WIDTH));
    }
    cairo_surface_destroy(image);
    picture_destroy(picture);
}

TEST(a_png_that_is_too_large_says_why) {
    Picture *picture = picture_create();
    Builder file = {.arena = picture->scene->arena};
    picture->scene->width = 40000;
    assert_non_null(strstr(painter_encode_png(picture->painter, picture->scene, &file), "32767"));
    picture_destroy(picture);
}

TEST(padding_between_rows_is_left_alone) {
    Picture *picture = picture_create();
    picture->scene->width = 10;
    scene_box(picture->scene, (Rect){5, 0, 50, 50}, 0, (Style){.fill = red});
    picture_paint(picture);
    assert_int_equal(picture_at(picture, 4, 1), white);
    assert_int_equal(picture_at(picture, 9, 1), red);
    assert_int_equal(picture->pixels[1][10], 0);
    picture_destroy(picture);
}

/* Creates a painter that sees only the fonts that these fontconfig settings leave it. */
static Painter *create_with_settings(const char *settings, const char **error) {
    Arena *arena = arena_create();
    const char *folder = make_folder(arena);
    setenv("FONTCONFIG_FILE", write_file(arena, folder, "fonts.conf", settings), 1);
    Painter *painter = painter_create(error);
    unsetenv("FONTCONFIG_FILE");
    remove_folder(folder);
    arena_destroy(arena);
    return painter;
}

TEST(with_no_fonts_the_error_names_those_to_install) {
    const char *error = "";
    assert_null(create_with_settings("<fontconfig><cachedir>/tmp</cachedir></fontconfig>", &error));
    assert_non_null(strstr(error, "fonts-inter"));
}

TEST(another_font_stands_in_for_a_missing_one) {
    const char *error = NULL;
    Painter *painter = create_with_settings("<fontconfig><include>fonts.conf</include><selectfont>"
                                            "<rejectfont><glob>*/Inter*</glob></rejectfont>"
                                            "</selectfont></fontconfig>",
                                            &error);
    assert_non_null(painter);
    Picture *usual = picture_create();
    Measurer measurer = painter_measurer(painter);
    double width = measurer.width(measurer.context, FACE_TEXT, 20, "revisions");
    assert_true(width > 60 && width < 120);
    assert_true(width != picture_measure(usual, FACE_TEXT, 20, "revisions"));
    picture_destroy(usual);
    painter_destroy(painter);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_png_file_holds_the_painted_pixels),
        cmocka_unit_test(a_png_that_is_too_large_says_why),
        cmocka_unit_test(padding_between_rows_is_left_alone),
        cmocka_unit_test(with_no_fonts_the_error_names_those_to_install),
        cmocka_unit_test(another_font_stands_in_for_a_missing_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
