/* A small white scene to draw in, and its pixels to look at.
 * The caller ends a picture with picture_destroy, which frees everything in it. */
#pragma once

#include "paint/painter.h"

enum { PICTURE_WIDTH = 400, PICTURE_HEIGHT = 200 };

static const Colour black = 0x000000FFU;
static const Colour white = 0xFFFFFFFFU;
static const Colour red = 0xFF0000FFU;

typedef struct {
    Painter *painter;
    Scene *scene;
    uint32_t pixels[PICTURE_HEIGHT][PICTURE_WIDTH];
} Picture;

Picture *picture_create(void);
void picture_destroy(Picture *picture);

void picture_text(Picture *picture, Face face, int pixels, Point origin, const char *text);
double picture_measure(const Picture *picture, Face face, int pixels, const char *text);

/* Paints the scene, and then empties it for the next drawing. */
void picture_paint(Picture *picture);

Colour picture_at(const Picture *picture, int x, int y);

/* The smallest rectangle that holds every dark pixel; all zeros if there is none. */
Rect picture_ink(const Picture *picture);
