#include "paint/picture_fixture.h"

#include "support/testing.h"

Picture *picture_create(void) {
    Arena *arena = arena_create();
    Picture *picture = ARENA_NEW(arena, Picture, 1);
    const char *error = NULL;
    picture->painter = painter_create(&error);
    assert_non_null(picture->painter);
    picture->scene =
        scene_create(arena, painter_measurer(picture->painter), PICTURE_WIDTH, PICTURE_HEIGHT);
    picture->scene->background = white;
    return picture;
}

void picture_destroy(Picture *picture) {
    painter_destroy(picture->painter);
    arena_destroy(picture->scene->arena);
}

void picture_text(Picture *picture, Face face, int pixels, Point origin, const char *text) {
    scene_add(picture->scene, (Item){.kind = ITEM_TEXT,
                                     .bounds = picture->scene->clip,
                                     .style = {.fill = black},
                                     .text = {text, face, pixels, origin, .elided = false}});
}

double picture_measure(const Picture *picture, Face face, int pixels, const char *text) {
    Measurer measurer = picture->scene->measurer;
    return measurer.width(measurer.context, face, pixels, text);
}

void picture_paint(Picture *picture) {
    painter_paint(picture->painter, picture->scene, (unsigned char *)picture->pixels,
                  sizeof picture->pixels[0]);
    picture->scene->items.count = 0;
}

Colour picture_at(const Picture *picture, int x, int y) {
    return picture->pixels[y][x] << 8 | 0xFFU;
}

Rect picture_ink(const Picture *picture) {
    Rect ink = {0};
    for (int y = 0; y < PICTURE_HEIGHT; y++) {
        for (int x = 0; x < PICTURE_WIDTH; x++) {
            if ((picture->pixels[y][x] & 0xFFU) < 0x80) {
                Rect pixel = {x, y, 1, 1};
                ink = ink.width > 0 ? rect_union(ink, pixel) : pixel;
            }
        }
    }
    return ink;
}
