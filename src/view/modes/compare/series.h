/* How a lane is known wherever it appears: by a colour, a marker and a kind of line.
 * Owns no memory. */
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
} Marker;

/* The colour and the marker stay with the algorithm or the search. The line goes by the lane: a
 * band, dashes, then a thread, so that drawn in order each shows even where they all coincide. */
typedef struct {
    const char *name, *short_name;
    Tone tone;
    Marker marker;
    Style line;         /* Of no width for a search, which has a strip of the chart to itself. */
    double marker_size; /* For markers that may lie on one another: it shrinks likewise. */
} Series;

Series series_of(const Ui *ui, int lane);

void draw_marker(const Ui *ui, Series series, Point centre, double size);

/* A sample of the line and then the name, cut from the left of the row. The short name stands in if
 * the name would not fit. */
void draw_series_name(const Ui *ui, Rect *row, Series series, double type_size);
