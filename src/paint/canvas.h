/* What a scene is drawn on: pixels, a page or an SVG. Every outline is traced in a cairo context,
 * by the same code; the medium says what becomes of it. A canvas owns no memory. */
#pragma once

#include "scene/scene.h"

#include <cairo.h>

typedef struct Canvas Canvas;

/* A box, or if `border` is positive only that much of its rim. */
typedef struct {
    Rect box;
    double radius, border;
    Colour colour;
} Plate;

typedef struct {
    /* NULL, or told of each item first; one that it turns down is not drawn. */
    bool (*admit)(const Canvas *canvas, const Item *item);

    void (*clip)(const Canvas *canvas); /* The canvas's clip has changed. */

    /* These take the context's path, fill rule, width and dashes, and leave the path as it is. */
    void (*fill)(const Canvas *canvas, Colour colour);
    void (*stroke)(const Canvas *canvas, Colour colour);

    void (*write)(const Canvas *canvas, const TextItem *text, Colour colour);

    /* NULL for a medium that takes a box as an outline, like any other. */
    void (*plate)(const Canvas *canvas, Plate plate);
} Medium;

struct Canvas {
    const Medium *medium;
    void *context; /* The medium's own. */
    cairo_t *cairo;
    Rect clip;
};

/* The background, and then each item. */
void canvas_draw(Canvas canvas, const Scene *scene);

/* For the media that cairo itself draws on. */
void use_colour(cairo_t *cairo, Colour colour);
void clip_with_cairo(const Canvas *canvas);
void fill_with_cairo(const Canvas *canvas, Colour colour);
void stroke_with_cairo(const Canvas *canvas, Colour colour);

/* A cairo_write_func_t, for a Builder. */
cairo_status_t collect_bytes(void *builder, const unsigned char *bytes, unsigned length);
