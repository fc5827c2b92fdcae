/* Puts text in a scene, and fits it to the room there is. The scene keeps the strings it is given,
 * so they must last as long as it does; results belong to its arena. */
#pragma once

#include "scene/scene.h"

typedef struct {
    Face face;
    double size; /* Units to the em. */
    Colour colour;
} Type;

typedef enum { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } Align;

double text_width(const Scene *scene, Type type, const char *text);

/* Like text_width, but independent of any scene's scale, for laying out what will be zoomed. */
double text_nominal_width(Measurer measurer, Type type, const char *text);

/* Draws one line, centred in the height of `box`. A line that is too wide is set a little smaller,
 * and only then cut short with "…". Returns its width. */
double scene_text(Scene *scene, Rect box, Align align, Type type, const char *text);

/* Breaks text into lines no wider than `width`, at spaces where it can. */
TextArray text_wrap(const Scene *scene, Type type, const char *text, double width);

/* The distance from one line of a paragraph to the next. */
double line_height(Type type);

/* Draws wrapped text from the top of `box`, smaller if need be. Returns the height used. */
double scene_paragraph(Scene *scene, Rect box, Align align, Type type, const char *text);
