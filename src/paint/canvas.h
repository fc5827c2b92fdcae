/* What a scene is drawn on: pixels, a PDF page or an SVG. The same code traces every outline in a
 * cairo context, and the backend turns that into output. A canvas owns no memory. */
#pragma once

#include "scene/scene.h"

#include <cairo.h>

typedef struct Canvas Canvas;

/* A box, or if `border` is positive only that much of its rim. */
typedef struct {
    Rect box;
    double radius, border;
    Colour colour;
} RoundedBox;

typedef struct {
    /* Unless it is NULL, this is asked first whether to draw each item. */
    bool (*accepts)(const Canvas *canvas, const Item *item);

    void (*clip)(const Canvas *canvas); /* The canvas's clip has changed. */

    /* These take the context's path, fill rule, width and dashes, and leave the path as it is. */
    void (*fill)(const Canvas *canvas, Colour colour);
    void (*stroke)(const Canvas *canvas, Colour colour);

    void (*write)(const Canvas *canvas, const TextItem *text, Colour colour);

    /* If this is NULL, a box is filled as an outline, like any other shape. */
    void (*rounded)(const Canvas *canvas, RoundedBox rounded);
} Backend;

struct Canvas {
    const Backend *backend;
    void *context; /* It is passed on for the backend's use. */
    cairo_t *cairo;
    Rect clip;
};

/* Draws the background, and then each item. */
void canvas_draw(Canvas canvas, const Scene *scene);

/* These serve the backends that cairo itself draws on. */
void use_colour(cairo_t *cairo, Colour colour);
void clip_with_cairo(const Canvas *canvas);
void fill_with_cairo(const Canvas *canvas, Colour colour);
void stroke_with_cairo(const Canvas *canvas, Colour colour);

/* A cairo_write_func_t, for a Builder. */
cairo_status_t collect_bytes(void *builder, const unsigned char *bytes, unsigned length);
