#include "scene/scene.h"

#include <assert.h>
#include <math.h>

Scene *scene_create(Arena *arena, Measurer measurer, int width, int height) {
    Scene *scene = ARENA_NEW(arena, Scene, 1);
    *scene = (Scene){.arena = arena,
                     .measurer = measurer,
                     .width = width,
                     .height = height,
                     .transform = {.scale = 1},
                     .clip = {0, 0, width, height}};
    return scene;
}

Point to_pixels(Transform transform, Point point) {
    return point_add(point_scale(point, transform.scale), transform.offset);
}

Point from_pixels(Transform transform, Point pixel) {
    return point_scale(point_subtract(pixel, transform.offset), 1 / transform.scale);
}

Rect rect_to_pixels(Transform transform, Rect rect) {
    Point corner = to_pixels(transform, (Point){rect.x, rect.y});
    return (Rect){corner.x, corner.y, rect.width * transform.scale, rect.height * transform.scale};
}

Rect scene_clip(Scene *scene, Rect rect) {
    Rect old = scene->clip;
    scene->clip = rect_intersection(old, rect_to_pixels(scene->transform, rect));
    return old;
}

bool scene_shows(const Scene *scene, Rect rect) {
    return scene->clip.width > 0 && scene->clip.height > 0 &&
           rect_overlaps(scene->clip, rect_to_pixels(scene->transform, rect));
}

void scene_add(Scene *scene, Item item) {
    if (rect_overlaps(scene->clip, rect_inset(item.bounds, -item.style.width, -item.style.width))) {
        item.clip = scene->clip;
        item.layer = scene->layer;
        ARRAY_PUSH(scene->arena, &scene->items, item);
    }
}

static Item shape(const Scene *scene, ItemKind kind, Style style) {
    style.width *= scene->transform.scale;
    return (Item){.kind = kind, .style = style};
}

void scene_box(Scene *scene, Rect rect, double radius, Style style) {
    if (rect.width > 0 && rect.height > 0) {
        Item item = shape(scene, ITEM_BOX, style);
        item.bounds = rect_to_pixels(scene->transform, rect);
        item.radius = fmin(radius, fmin(rect.width, rect.height) / 2) * scene->transform.scale;
        scene_add(scene, item);
    }
}

void scene_circle(Scene *scene, Point centre, double radius, Style style) {
    scene_box(scene, rect_around(centre, (Size){2 * radius, 2 * radius}), radius, style);
}

void scene_line(Scene *scene, Point from, Point to, Style style) {
    scene_path(scene, (const Point[]){from, to}, 2, style);
}

void scene_path(Scene *scene, const Point *points, int count, Style style) {
    assert(count >= 2);
    Point *pixels = ARENA_NEW(scene->arena, Point, count);
    for (int i = 0; i < count; i++) {
        pixels[i] = to_pixels(scene->transform, points[i]);
    }
    Item item = shape(scene, ITEM_PATH, style);
    item.bounds = rect_bounding(pixels, count);
    item.path.points = pixels;
    item.path.count = count;
    scene_add(scene, item);
}

void scene_curve(Scene *scene, Curve curve, Style style) {
    const Point pixels[] = {to_pixels(scene->transform, curve.start),
                            to_pixels(scene->transform, curve.control),
                            to_pixels(scene->transform, curve.end)};
    Item item = shape(scene, ITEM_CURVE, style);
    item.bounds = rect_bounding(pixels, COUNT_OF(pixels));
    item.curve = (Curve){pixels[0], pixels[1], pixels[2]};
    scene_add(scene, item);
}

void scene_region(Scene *scene, Rect rect, Action action, const char *tooltip) {
    if (scene_shows(scene, rect)) {
        Rect bounds = rect_intersection(scene->clip, rect_to_pixels(scene->transform, rect));
        ARRAY_PUSH(scene->arena, &scene->regions, (Region){bounds, action, tooltip});
    }
}

const Region *scene_region_at(const Scene *scene, Point pixel) {
    for (int i = scene->regions.count - 1; i >= 0; i--) {
        if (rect_contains(scene->regions.items[i].bounds, pixel)) {
            return &scene->regions.items[i];
        }
    }
    return NULL;
}

const Region *scene_region_of(const Scene *scene, int command) {
    for (int i = scene->regions.count - 1; i >= 0; i--) {
        if (scene->regions.items[i].action.command == command) {
            return &scene->regions.items[i];
        }
    }
    return NULL;
}
