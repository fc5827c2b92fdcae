#include "paint/painter.h"

#include "paint/raster_stroke.h"
#include "paint/text_cache.h"

struct Painter {
    Arena *arena;
    TextCache *texts;
    Brush brush;
    Raster patch;  /* The area that is being painted. */
    Raster raster; /* The part of the patch that the present item can reach. */
};

Painter *painter_create(const char **error) {
    TextCache *texts = text_cache_create(error);
    if (!texts) {
        return NULL;
    }
    Arena *arena = arena_create();
    Painter *painter = ARENA_NEW(arena, Painter, 1);
    *painter = (Painter){.arena = arena, .texts = texts, .brush.arena = arena};
    return painter;
}

void painter_destroy(Painter *painter) {
    if (painter) {
        text_cache_destroy(painter->texts);
        arena_destroy(painter->arena);
    }
}

static double measure(void *texts, Face face, int pixels, const char *text) {
    return pixels * shaped_line(texts, face, text)->width;
}

Measurer painter_measurer(Painter *painter) {
    return (Measurer){measure, painter->texts};
}

TextCache *painter_texts(Painter *painter) {
    return painter->texts;
}

static bool accepts(const Canvas *canvas, const Item *item) {
    Painter *painter = canvas->context;
    Raster raster = painter->raster = raster_within(painter->patch, item_reach(item));
    return raster.left < raster.right && raster.top < raster.bottom;
}

static void stroke(const Canvas *canvas, Colour colour) {
    Painter *painter = canvas->context;
    brush_stroke(&painter->brush, &painter->raster, canvas->cairo, colour);
}

static void write_masks(const Canvas *canvas, const TextItem *text, Colour colour) {
    Painter *painter = canvas->context;
    text_cache_draw(painter->texts, canvas, &painter->raster, text, colour);
}

static void paint_box(const Canvas *canvas, RoundedBox rounded) {
    raster_box(&((Painter *)canvas->context)->raster, rounded);
}

/* cairo keeps no copy of an image's pixels, so it and the raster can take turns at them. */
static const Backend PIXELS = {.accepts = accepts,
                               .clip = clip_with_cairo,
                               .fill = fill_with_cairo,
                               .stroke = stroke,
                               .write = write_masks,
                               .rounded = paint_box};

static void paint_patch(Painter *painter, const Scene *scene, Rect patch, unsigned char *pixels,
                        int stride) {
    cairo_surface_t *surface = cairo_image_surface_create_for_data(
        pixels, CAIRO_FORMAT_RGB24, scene->width, scene->height, stride);
    cairo_t *cairo = cairo_create(surface);
    painter->patch =
        raster_within((Raster){pixels, stride, 0, 0, scene->width, scene->height}, patch);
    canvas_draw((Canvas){.backend = &PIXELS, .context = painter, .cairo = cairo}, scene);
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
}

void painter_paint(Painter *painter, const Scene *scene, unsigned char *pixels, int stride) {
    paint_patch(painter, scene, (Rect){0, 0, scene->width, scene->height}, pixels, stride);
}

static bool is_left_to_cairo(const Item *item) {
    return item->kind == ITEM_TEXT ? item->text.pixels > MAX_MASK_PIXELS
                                   : item->kind != ITEM_BOX && item->style.fill != 0;
}

/* cairo shades an edge a little differently if a clip cuts it, so its shapes are painted whole. */
static Rect with_whole_shapes(const Scene *scene, Rect patch) {
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (int i = 0; i < scene->items.count; i++) {
            const Item *item = &scene->items.items[i];
            Rect reach = is_left_to_cairo(item) ? item_reach(item) : patch;
            if (rect_overlaps(patch, reach) && !rect_encloses(patch, reach)) {
                patch = rect_union(patch, reach);
                has_grown = true;
            }
        }
    }
    return patch;
}

Damage painter_repaint(Painter *painter, Tiles *tiles, const Scene *scene, unsigned char *pixels,
                       int stride) {
    Damage damage = tiles_update(tiles, scene);
    Rect painted = {0};
    for (int i = 0; i < damage.count; i++) {
        if (!rect_encloses(painted, damage.patches[i])) {
            painted = with_whole_shapes(scene, damage.patches[i]);
            paint_patch(painter, scene, painted, pixels, stride);
        }
    }
    return damage;
}
