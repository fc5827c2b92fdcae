#include "paint/painter.h"

#include "paint/brush.h"
#include "paint/lettering.h"

struct Painter {
    Arena *arena;
    Lettering *lettering;
    Brush brush;
    Raster raster; /* What is being painted. */
};

Painter *painter_create(const char **error) {
    Lettering *lettering = lettering_create(error);
    if (!lettering) {
        return NULL;
    }
    Arena *arena = arena_create();
    Painter *painter = ARENA_NEW(arena, Painter, 1);
    *painter = (Painter){.arena = arena, .lettering = lettering, .brush.arena = arena};
    return painter;
}

void painter_destroy(Painter *painter) {
    if (painter) {
        lettering_destroy(painter->lettering);
        arena_destroy(painter->arena);
    }
}

static double measure(void *lettering, Face face, int pixels, const char *text) {
    return pixels * lettering_line(lettering, face, text)->width;
}

Measurer painter_measurer(Painter *painter) {
    return (Measurer){measure, painter->lettering};
}

Lettering *painter_lettering(Painter *painter) {
    return painter->lettering;
}

static void clip(const Canvas *canvas) {
    Raster *raster = &((Painter *)canvas->context)->raster;
    raster->left = (int)canvas->clip.x;
    raster->top = (int)canvas->clip.y;
    raster->right = (int)rect_right(canvas->clip);
    raster->bottom = (int)rect_bottom(canvas->clip);
    clip_with_cairo(canvas);
}

static void stroke(const Canvas *canvas, Colour colour) {
    Painter *painter = canvas->context;
    brush_stroke(&painter->brush, &painter->raster, canvas->cairo, colour);
}

static void write_masks(const Canvas *canvas, const TextItem *text, Colour colour) {
    Painter *painter = canvas->context;
    lettering_draw(painter->lettering, canvas, &painter->raster, text, colour);
}

static void fill_plate(const Canvas *canvas, Plate plate) {
    raster_plate(&((Painter *)canvas->context)->raster, plate);
}

/* cairo keeps no copy of an image's pixels, so it and the raster can take turns at them. */
static const Medium PIXELS = {.clip = clip,
                              .fill = fill_with_cairo,
                              .stroke = stroke,
                              .write = write_masks,
                              .plate = fill_plate};

void painter_paint(Painter *painter, const Scene *scene, unsigned char *pixels, int stride) {
    cairo_surface_t *surface = cairo_image_surface_create_for_data(
        pixels, CAIRO_FORMAT_RGB24, scene->width, scene->height, stride);
    cairo_t *cairo = cairo_create(surface);
    painter->raster = (Raster){.pixels = pixels, .stride = stride};
    canvas_draw((Canvas){.medium = &PIXELS, .context = painter, .cairo = cairo}, scene);
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
}
