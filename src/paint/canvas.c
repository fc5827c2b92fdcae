#include "paint/canvas.h"

#include "base/string_builder.h"
#include "paint/draw_shapes.h"

static void draw_item(const Canvas *canvas, const Item *item) {
    switch (item->kind) {
    case ITEM_BOX:
        draw_box(canvas, item);
        break;
    case ITEM_PATH:
        draw_path(canvas, item);
        break;
    case ITEM_CURVE:
        draw_curve(canvas, item);
        break;
    case ITEM_TEXT:
        if (item->text.pixels >= 1) {
            canvas->backend->write(canvas, &item->text, item->style.fill);
        }
        break;
    }
}

static bool same_rect(Rect a, Rect b) {
    return a.x == b.x && a.y == b.y && a.width == b.width && a.height == b.height;
}

void canvas_draw(Canvas canvas, const Scene *scene) {
    const Rect whole = {0, 0, scene->width, scene->height};
    const Item background = {
        .bounds = whole, .clip = whole, .style.fill = scene->background | 0xFFU};
    Rect wanted = canvas.clip = whole;
    cairo_set_line_cap(canvas.cairo, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(canvas.cairo, CAIRO_LINE_JOIN_ROUND);
    canvas.backend->clip(&canvas);
    for (int i = -1; i < scene->items.count; i++) {
        const Item *item = i < 0 ? &background : &scene->items.items[i];
        if (canvas.backend->accepts && !canvas.backend->accepts(&canvas, item)) {
            continue;
        }
        if (!same_rect(item->clip, wanted)) {
            wanted = item->clip;
            /* A clip of whole pixels costs nothing, where a fractional one would need a mask. */
            canvas.clip = snap_to_pixels(rect_intersection(whole, wanted));
            canvas.backend->clip(&canvas);
        }
        draw_item(&canvas, item);
    }
}

void use_colour(cairo_t *cairo, Colour colour) {
    cairo_set_source_rgba(
        cairo, colour_channel(colour, CHANNEL_RED), colour_channel(colour, CHANNEL_GREEN),
        colour_channel(colour, CHANNEL_BLUE), colour_channel(colour, CHANNEL_ALPHA));
}

void clip_with_cairo(const Canvas *canvas) {
    Rect clip = canvas->clip;
    cairo_reset_clip(canvas->cairo);
    cairo_rectangle(canvas->cairo, clip.x, clip.y, clip.width, clip.height);
    cairo_clip(canvas->cairo);
}

void fill_with_cairo(const Canvas *canvas, Colour colour) {
    use_colour(canvas->cairo, colour);
    cairo_fill_preserve(canvas->cairo);
}

void stroke_with_cairo(const Canvas *canvas, Colour colour) {
    use_colour(canvas->cairo, colour);
    cairo_stroke_preserve(canvas->cairo);
}

cairo_status_t collect_bytes(void *builder, const unsigned char *bytes, unsigned length) {
    builder_add_bytes(builder, (const char *)bytes, length);
    return CAIRO_STATUS_SUCCESS;
}
