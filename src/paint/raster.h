/* Boxes, strokes and lettering, blended straight into pixels. A frame has thousands of small ones,
 * and cairo takes longer to prepare for each than this takes to draw it. How much of a pixel a
 * shape covers is judged by the distance of its centre from the edge.
 * A raster borrows its pixels, and owns no memory. */
#pragma once

#include "paint/canvas.h"
#include "paint/fonts.h"

#include <stddef.h>

typedef struct {
    unsigned char *pixels; /* Each a native-endian 0x..RRGGBB word. */
    int stride;
    int left, top, right, bottom; /* Only these are touched; the last two are one past the end. */
} Raster;

/* Those from `first` up to, but not including, `end`. */
typedef struct {
    int first, end;
} Range;

enum { OPAQUE = 255 };

static inline uint32_t *raster_row(const Raster *raster, int y) {
    return (uint32_t *)(void *)(raster->pixels + (ptrdiff_t)y * raster->stride);
}

/* The pixels of `within` whose centres lie from `low` up to `high`. Any numbers may be given. */
static inline Range centres_between(double low, double high, Range within) {
    if (!(low < within.end && high > within.first && low < high)) {
        return (Range){0, 0};
    }
    return (Range){low > within.first ? (int)(low + 0.5) : within.first,
                   high < within.end ? (int)(high + 0.5) : within.end};
}

/* How much of a pixel, out of OPAQUE, is covered if its centre is `depth` inside an edge. */
static inline unsigned cover_at(double depth) {
    return depth > -0.5 ? (depth < 0.5 ? (unsigned)(OPAQUE * depth + 128) : OPAQUE) : 0;
}

/* Red and blue are mixed by one multiplication, as there is room between them. */
static inline void blend(uint32_t *pixel, Colour colour, unsigned cover) {
    uint32_t share = (cover * (colour & 0xFFU) * 258 + 0x8000) >> 16; /* Out of 256. */
    uint32_t ink = colour >> 8;
    uint32_t outer = (ink & 0xFF00FFU) * share + (*pixel & 0xFF00FFU) * (256 - share) + 0x7F007FU;
    uint32_t green = (ink & 0xFF00U) * share + (*pixel & 0xFF00U) * (256 - share) + 0x7F00U;
    *pixel = 0xFF000000U | ((outer & 0xFF00FF00U) | (green & 0xFF0000U)) >> 8;
}

void raster_plate(const Raster *raster, Plate plate);

/* The mask's origin goes at the corner of this pixel. */
void raster_mask(const Raster *raster, const Mask *mask, int x, int y, Colour colour);
