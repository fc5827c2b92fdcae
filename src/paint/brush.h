/* Strokes a path into a raster, with round ends and corners. A brush's working space belongs to
 * its arena, and is blank between strokes. Start one as `Brush brush = {.arena = arena};`. */
#pragma once

#include "paint/raster.h"

typedef struct {
    int y;
    Range columns;
} Span;

/* The pieces of a stroke overlap, so their cover is gathered first and blended once. */
typedef struct {
    Arena *arena;
    unsigned char *covers; /* One for each pixel, in rows of `width`. */
    size_t capacity;
    int width;
    ARRAY(Span) wet; /* Where they may not be 0. */
} Brush;

/* Takes the context's path, width and dashes. */
void brush_stroke(Brush *brush, const Raster *raster, cairo_t *cairo, Colour colour);
