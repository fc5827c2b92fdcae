#include "paint/painter.h"

#include "paint/canvas.h"
#include "paint/lettering.h"

struct Painter {
    Arena *arena;
    Lettering *lettering;
};

Painter *painter_create(const char **error) {
    Lettering *lettering = lettering_create(error);
    if (!lettering) {
        return NULL;
    }
    Arena *arena = arena_create();
    Painter *painter = ARENA_NEW(arena, Painter, 1);
    *painter = (Painter){arena, lettering};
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

static void write_masks(const Canvas *canvas, const TextItem *text, Colour colour) {
    use_colour(canvas->cairo, colour);
    lettering_draw(canvas->context, canvas->cairo, text, canvas->clip);
}

static const Medium PIXELS = {.is_pixels = true,
                              .clip = clip_with_cairo,
                              .fill = fill_with_cairo,
                              .stroke = stroke_with_cairo,
                              .write = write_masks};

void painter_paint(Painter *painter, const Scene *scene, unsigned char *pixels, int stride) {
    cairo_surface_t *surface = cairo_image_surface_create_for_data(
        pixels, CAIRO_FORMAT_RGB24, scene->width, scene->height, stride);
    cairo_t *cairo = cairo_create(surface);
    canvas_draw((Canvas){.medium = &PIXELS, .context = painter->lettering, .cairo = cairo}, scene);
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
}
