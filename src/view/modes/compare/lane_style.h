/* The colour, the marker and the kind of line that identify a lane. Owns no memory. */
#pragma once

#include "view/ui.h"

typedef enum {
    MARKER_PENTAGON,
    MARKER_CIRCLE,
    MARKER_DIAMOND,
    MARKER_SQUARE,
    MARKER_TRIANGLE,
    MARKER_WEDGE, /* A triangle on its point. */
    MARKER_COUNT
} MarkerShape;

/* The colour and the marker go with the method. The line goes with the lane: thick, dashed, then
 * thin, so that each shows even where they all coincide. */
typedef struct {
    const char *name, *short_name;
    Tone tone;
    MarkerShape marker;
    Style line;         /* It has no width for a search, which has its own strip. */
    double marker_size; /* Later lanes are smaller, since markers may coincide. */
} Series;

Series series_of(const Ui *ui, int lane);

void draw_marker(const Ui *ui, Series series, Point centre, double size);

/* Draws a sample of the line and then the name, cut from the left of the row. The short name is
 * used if the name would not fit. */
void draw_series_name(const Ui *ui, Rect *row, Series series, double type_size);
