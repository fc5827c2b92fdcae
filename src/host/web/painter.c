#include "host/web/painter.h"

#include "host/web/page.h"
#include "paint/pdf.h"
#include "paint/svg.h"

#include <math.h>

/* The page holds the fonts and the printed pages, so these two have only their own memory. */
struct Painter {
    Arena *arena;
};

struct Pdf {
    Arena *arena;
};

static void paint_outline(Style style) {
    page_paint(style.fill, style.stroke, style.width,
               style.dashed ? 2.8 * fmax(style.width, 1) : 0);
}

static void outline_box(Rect box, double radius) {
    page_outline_box(box.x, box.y, box.width, box.height,
                     clamp(radius, 0, fmin(box.width, box.height) / 2));
}

/* As on the desktop, a box lies on whole pixels unless it is a circle, and its rim is inside it. */
static void draw_box(const Item *item) {
    Rect box = item->bounds;
    if (item->radius <= 0.499 * fmax(box.width, box.height)) {
        box = snap_to_pixels(box);
        box = (Rect){box.x, box.y, fmax(box.width, 1), fmax(box.height, 1)};
    }
    Style style = item->style;
    if (style.fill != 0) {
        outline_box(box, item->radius);
        paint_outline((Style){.fill = style.fill});
    }
    if (style.stroke != 0 && style.width > 0) {
        double width = fmin(fmax(round(style.width), 1), fmin(box.width, box.height) / 2);
        outline_box(rect_inset(box, width / 2, width / 2), item->radius - width / 2);
        paint_outline(
            (Style){0, colour_fade(style.stroke, fmin(style.width, 1)), width, style.dashed});
    }
}

/* A thin level or upright line is moved to the middle of a pixel, so that it is not smeared. */
static void draw_path(const Item *item) {
    const Point *points = item->path.points;
    Point ends[] = {points[0], points[item->path.count - 1]};
    for (int i = 0; i < COUNT_OF(ends) && item->style.width < 1.5; i++) {
        ends[i].x = item->bounds.width == 0 ? floor(ends[i].x) + 0.5 : ends[i].x;
        ends[i].y = item->bounds.height == 0 ? floor(ends[i].y) + 0.5 : ends[i].y;
    }
    page_outline_path(item->path.count == 2 ? ends : points, item->path.count,
                      item->style.fill != 0);
    paint_outline(item->style);
}

static void draw_item(const Item *item) {
    if (item->kind == ITEM_BOX) {
        draw_box(item);
    } else if (item->kind == ITEM_PATH) {
        draw_path(item);
    } else if (item->kind == ITEM_CURVE) {
        page_outline_curve(&item->curve);
        paint_outline(item->style);
    } else if (item->text.pixels >= 1) {
        page_write(item->text.string, item->text.face, item->text.pixels,
                   round(item->text.origin.x), round(item->text.origin.y), item->style.fill);
    }
}

/* A long arc has large bounds, but it stays in a narrow band along the line between its ends. */
static bool passes_by(const Item *item, Rect patch) {
    if (item->kind != ITEM_CURVE) {
        return false;
    }
    Point along = point_subtract(item->curve.end, item->curve.start);
    Point control = point_subtract(item->curve.control, item->curve.start);
    Point centre = point_subtract(rect_centre(patch), item->curve.start);
    /* These are distances from that line, each multiplied by the line's length. */
    double bend = (along.x * control.y - along.y * control.x) / 2;
    double gap = fabs(along.x * centre.y - along.y * centre.x - bend / 2) - fabs(bend / 2);
    double margin = item->style.width + 4;
    return gap >
           (fabs(along.x) * (patch.height + margin) + fabs(along.y) * (patch.width + margin)) / 2;
}

static void draw_patch(const Scene *scene, const Rect *reaches, Rect patch) {
    Rect clip = patch;
    page_clip(clip.x, clip.y, clip.width, clip.height);
    draw_box(&(Item){.bounds = patch, .style.fill = scene->background | 0xFFU});
    for (int i = 0; i < scene->items.count; i++) {
        const Item *item = &scene->items.items[i];
        if (!rect_overlaps(reaches[i], patch) || passes_by(item, patch)) {
            continue;
        }
        Rect wanted = snap_to_pixels(rect_intersection(patch, item->clip));
        if (wanted.x != clip.x || wanted.y != clip.y || wanted.width != clip.width ||
            wanted.height != clip.height) {
            clip = wanted;
            page_clip(clip.x, clip.y, fmax(clip.width, 0), fmax(clip.height, 0));
        }
        draw_item(item);
    }
}

static void draw_patches(const Scene *scene, Damage damage) {
    Arena *scratch = arena_create();
    Rect *reaches = ARENA_NEW(scratch, Rect, scene->items.count);
    for (int i = 0; i < scene->items.count; i++) {
        reaches[i] = item_reach(&scene->items.items[i]);
    }
    for (int i = 0; i < damage.count; i++) {
        draw_patch(scene, reaches, damage.patches[i]);
    }
    arena_destroy(scratch);
}

static void draw_scene(const Scene *scene) {
    draw_patches(scene, (Damage){{{0, 0, scene->width, scene->height}}, 1});
}

void paint_screen(Tiles *tiles, const Scene *scene, bool exposed) {
    Damage damage = tiles_update(tiles, scene);
    page_begin_canvas(true, scene->width, scene->height);
    if (exposed) {
        draw_scene(scene);
    } else {
        draw_patches(scene, damage);
    }
}

Painter *painter_create(const char **error) {
    *error = NULL;
    Arena *arena = arena_create();
    Painter *painter = ARENA_NEW(arena, Painter, 1);
    painter->arena = arena;
    return painter;
}

void painter_destroy(Painter *painter) {
    arena_destroy(painter ? painter->arena : NULL);
}

static double measure(void *context, Face face, int pixels, const char *text) {
    (void)context;
    return page_text_width(text, face, pixels);
}

Measurer painter_measurer(Painter *painter) {
    return (Measurer){measure, painter};
}

static void take_file(Builder *file) {
    Arena *scratch = arena_create();
    double length = 0;
    const char *bytes = page_end_file(scratch, &length);
    builder_add_bytes(file, bytes, (size_t)length);
    arena_destroy(scratch);
}

const char *painter_encode_png(Painter *painter, const Scene *scene, Builder *file) {
    (void)painter;
    page_begin_canvas(false, scene->width, scene->height);
    draw_scene(scene);
    take_file(file);
    return file->length > 0 ? NULL
                            : "the picture is too large for this browser; choose a smaller size";
}

void painter_encode_svg(Painter *painter, const Scene *scene, const char *title,
                        const char *description, Builder *file) {
    (void)painter;
    page_begin_svg(scene->width, scene->height, title, description);
    draw_scene(scene);
    take_file(file);
}

/* The file stays empty. When it is written, the page prints the pictures that it has been given. */
Pdf *pdf_create(Painter *painter, const char *title, Builder *file) {
    (void)painter, (void)title, (void)file;
    Arena *arena = arena_create();
    Pdf *pdf = ARENA_NEW(arena, Pdf, 1);
    pdf->arena = arena;
    page_clear_printed_pages();
    return pdf;
}

void pdf_destroy(Pdf *pdf) {
    arena_destroy(pdf ? pdf->arena : NULL);
}

void pdf_add_page(Pdf *pdf, const Scene *scene, const char *label) {
    (void)pdf;
    page_begin_svg(scene->width, scene->height, label, "");
    draw_scene(scene);
    page_end_printed_page();
}

/* A browser's printing makes no outline. */
void pdf_bookmark(Pdf *pdf, const char *title, bool nested) {
    (void)pdf, (void)title, (void)nested;
}

const char *pdf_finish(Pdf *pdf) {
    (void)pdf;
    return NULL;
}
