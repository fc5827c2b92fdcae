/* Traces outlines into cairo's current path, however far they stray from the clip.
 *
 * cairo's coordinates are fixed-point, and overflow at deep zoom; it also visits every dash of a
 * line, seen or not. So a pen keeps what is near the clip exact, and replaces the rest with short
 * cuts that stay out of sight. It borrows the context, and owns no memory. */
#pragma once

#include "scene/geometry.h"

#include <cairo.h>

typedef struct {
    cairo_t *cairo;
    Rect seen;  /* Ink from outside this cannot reach the clip. */
    Rect limit; /* Nothing outside this is given to cairo. */
    Point at;
    bool arrived;   /* Whether anything in sight has been traced. */
    double skipped; /* The length that short cuts saved before that, to keep dashes in step. */
} Pen;

Pen pen_create(cairo_t *cairo, Rect clip, double stroke_width);

void pen_move(Pen *pen, Point to);
void pen_line(Pen *pen, Point to);
void pen_curve(Pen *pen, Point control, Point to);

/* A whole closed outline. The radius is cut down to what fits. */
void pen_box(Pen *pen, Rect box, double radius);
