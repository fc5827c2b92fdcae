/* A text field: what it holds, and where its lines and its caret fall.
 * A field borrows its text. Lines belong to the scene's arena. */
#pragma once

#include "view/fields/graphemes.h"
#include "view/ui.h"

typedef enum { STYLE_FORMULA, STYLE_LINE, STYLE_PROSE, STYLE_GRID } FieldStyle;

struct TextField {
    const char *text;
    int caret, anchor; /* The selection lies between them. Both are bytes that start a cluster. */
    int scroll;        /* The first byte on show; for prose, the first line. */
    FieldStyle style;
};

/* Whether it wraps, and may hold new lines. */
static inline bool field_wraps(const TextField *field) {
    return field->style == STYLE_PROSE || field->style == STYLE_GRID;
}

TextSpan field_selection(const TextField *field);

/* A field as it falls in a box, scrolled no further than it takes to show the caret. */
typedef struct {
    const Scene *scene;
    TextField field;
    Type type;
    Rect room;             /* Inside the box's margins. */
    ARRAY(TextSpan) lines; /* All of them for prose; else the one stretch that is on show. */
    int first, count;      /* Those on show. */
} FieldLayout;

/* The box is in the scene's present units. */
FieldLayout field_lay_out(const Scene *scene, TextField field, Rect box);

/* How high a box must be to show so many lines of prose. */
double field_height(int lines);

int field_line_of(const FieldLayout *layout, int offset);
Rect field_line_box(const FieldLayout *layout, int line);
double field_line_width(const FieldLayout *layout, int line);
double field_x(const FieldLayout *layout, int line, int offset);

/* The offset nearest to x in a line, or to a point. A point outside the box gives one a little
 * beyond what is on show, so that dragging there scrolls. */
int field_offset_in(const FieldLayout *layout, int line, double x);
int field_offset_at(const FieldLayout *layout, Point point);

typedef struct {
    Action action;
    const char *placeholder; /* It is shown while the field is empty. */
    bool focused;
    bool at_fault;
    TextSpan fault; /* The part to underline. */
} FieldLook;

void draw_field(const Ui *ui, Rect box, TextField field, FieldLook look);

static inline Colour selection_colour(const Theme *theme) {
    return colour_mix(theme->waiting.soft, theme->waiting.line, 0.2);
}
