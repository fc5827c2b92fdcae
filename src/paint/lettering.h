/* Measures and draws lines of text, remembering their widths and masks. Any bytes may be given.
 * The caller destroys the lettering, which owns its fonts and caches. */
#pragma once

#include "paint/raster.h"
#include "paint/runs.h"

/* The rest of a longer line is ignored: at a legible size, no screen could show it. */
enum { LONGEST_LINE_BYTES = 4096 };

enum { LARGEST_MASK_PIXELS = 400 }; /* Larger text is enlarged from this size, by cairo. */

typedef struct Lettering Lettering;

typedef struct {
    Run run;
    double start, advance; /* In ems. */
} PlacedRun;

/* Being in ems, one line serves every size: zooming measures nothing again. */
typedef struct {
    double width;
    int count;
    PlacedRun runs[];
} Line;

/* On failure it returns NULL and points *error at a constant message that says what to do. */
Lettering *lettering_create(const char **error);
void lettering_destroy(Lettering *lettering); /* Accepts NULL. */

const Catalogue *lettering_catalogue(const Lettering *lettering);

/* It lasts until the lettering is next used. */
const Line *lettering_line(Lettering *lettering, Face face, const char *text);

/* Whether a run of the text's line may leave ink inside `clip`. */
bool run_is_seen(const PlacedRun *placed, const TextItem *text, Rect clip);

/* The canvas and the raster are of the same pixels. */
void lettering_draw(Lettering *lettering, const Canvas *canvas, const Raster *raster,
                    const TextItem *text, Colour colour);
