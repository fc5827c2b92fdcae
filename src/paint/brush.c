#include "paint/brush.h"

#include <math.h>

typedef struct {
    Brush *brush;
    const Raster *raster;
    Colour colour;
    double width;
    double dash;  /* The length of a dash and of a gap; 0 for a solid stroke. */
    double phase; /* How far the path has come since the first dash began. */
} Stroke;

static unsigned char *cover_row(const Brush *brush, int y) {
    return brush->covers + (ptrdiff_t)y * brush->width;
}

static void fit_brush(Brush *brush, const Raster *raster) {
    size_t needed = (size_t)raster->right * (size_t)raster->bottom;
    if (needed > brush->capacity) {
        brush->capacity = needed > 2 * brush->capacity ? needed : 2 * brush->capacity;
        brush->covers = arena_alloc(brush->arena, brush->capacity, 1);
    }
    brush->width = raster->right;
}

/* A straight piece, measured from its start. */
typedef struct {
    Point start, heading;
    double length, radius;
} Capsule;

static void wet_span(Brush *brush, const Capsule *capsule, Span span) {
    unsigned char *covers = cover_row(brush, span.y);
    Point heading = capsule->heading;
    Point offset = {span.columns.first + 0.5 - capsule->start.x, span.y + 0.5 - capsule->start.y};
    double along = offset.x * heading.x + offset.y * heading.y;
    double across = offset.x * heading.y - offset.y * heading.x;
    for (int x = span.columns.first; x < span.columns.end; x++) {
        double past = larger(-along, along - capsule->length);
        double distance = past > 0 ? sqrt(past * past + across * across) : fabs(across);
        unsigned cover = cover_at(capsule->radius - distance);
        covers[x] = (unsigned char)(cover > covers[x] ? cover : covers[x]);
        along += heading.x;
        across += heading.y;
    }
    ARRAY_PUSH(brush->arena, &brush->wet, span);
}

static void wet_capsule(const Stroke *stroke, Point from, Point to) {
    const Raster *raster = stroke->raster;
    Capsule capsule = {from, point_direction(from, to), point_distance(from, to),
                       stroke->width / 2};
    double reach = capsule.radius + 0.5;
    Range rows = centres_between(smaller(from.y, to.y) - reach, larger(from.y, to.y) + reach,
                                 (Range){raster->top, raster->bottom});
    Range all = centres_between(smaller(from.x, to.x) - reach, larger(from.x, to.x) + reach,
                                (Range){raster->left, raster->right});
    bool is_level = fabs(capsule.heading.y) < 1e-6;
    double run = is_level ? 0 : capsule.heading.x / capsule.heading.y;
    double half = is_level ? HUGE_VAL : reach / fabs(capsule.heading.y);
    for (int y = rows.first; y < rows.end; y++) {
        double x = from.x + (y + 0.5 - from.y) * run;
        wet_span(stroke->brush, &capsule, (Span){y, centres_between(x - half, x + half, all)});
    }
}

static void dry(Brush *brush, const Raster *raster, Colour colour) {
    for (int i = 0; i < brush->wet.count; i++) {
        Span span = brush->wet.items[i];
        unsigned char *covers = cover_row(brush, span.y);
        uint32_t *row = raster_row(raster, span.y);
        for (int x = span.columns.first; x < span.columns.end; x++) {
            blend(row + x, colour, covers[x]);
            covers[x] = 0;
        }
    }
    brush->wet.count = 0;
}

/* Wu's line: each step along the longer axis shares one pixel's ink between the two nearest. Here
 * x stands for that axis, whichever it is, and fractions have 32 bits. */
static void draw_hair(const Stroke *stroke, Point from, Point to) {
    const double one = 0x1p32;
    const Raster *raster = stroke->raster;
    const Range sides[] = {{raster->left, raster->right}, {raster->top, raster->bottom}};
    const ptrdiff_t pitches[] = {1, raster->stride / (ptrdiff_t)sizeof(uint32_t)};
    bool steep = fabs(to.y - from.y) > fabs(to.x - from.x);
    from = steep ? (Point){from.y, from.x} : from;
    to = steep ? (Point){to.y, to.x} : to;
    const Range xs = centres_between(smaller(from.x, to.x), larger(from.x, to.x), sides[steep]);
    const Range ys = sides[!steep];
    if (xs.first >= xs.end) {
        return;
    }
    double part = (xs.first + 0.5 - from.x) / (to.x - from.x);
    int64_t lower = (int64_t)(one * (from.y + part * (to.y - from.y) + 0.5));
    const int64_t slope = (int64_t)(one * (to.y - from.y) / (to.x - from.x));
    /* Within a dash and its gap. The dash is lengthened as round ends would lengthen it. */
    double length = stroke->dash > 0 ? point_distance(from, to) / (2 * stroke->dash) : 0;
    double start = stroke->dash > 0 ? (stroke->phase + 0.5) / (2 * stroke->dash) : 0;
    uint32_t phase = (uint32_t)(int64_t)(one * (start + part * length));
    const uint32_t pace = (uint32_t)(int64_t)(one * length / (to.x - from.x));
    const Colour colour = stroke->colour;
    uint32_t *origin = raster_row(raster, 0);
    for (int x = xs.first; x < xs.end; x++, lower += slope, phase += pace) {
        int y = (int)(lower >> 32);
        unsigned ink = phase < UINT32_MAX / 3 * 2 ? OPAQUE : 0;
        unsigned cover = (unsigned)(lower >> 24) & ink;
        ptrdiff_t at = x * pitches[steep] + y * pitches[!steep];
        if (y > ys.first && y <= ys.end) {
            blend(&origin[at - pitches[!steep]], colour, ink - cover);
        }
        if (y >= ys.first && y < ys.end) {
            blend(&origin[at], colour, cover);
        }
    }
}

static void wet_dashes(const Stroke *stroke, Point from, Point to) {
    double length = point_distance(from, to);
    Point heading = point_direction(from, to);
    double period = 2 * stroke->dash;
    for (int i = (int)(stroke->phase / period); i * period < stroke->phase + length; i++) {
        double start = larger(i * period - stroke->phase, 0);
        double end = smaller(i * period - stroke->phase + stroke->dash, length);
        if (start < end) {
            wet_capsule(stroke, point_add(from, point_scale(heading, start)),
                       point_add(from, point_scale(heading, end)));
        }
    }
}

static void draw_piece(Stroke *stroke, Point from, Point to) {
    if (stroke->width <= 1) {
        draw_hair(stroke, from, to);
    } else {
        (stroke->dash > 0 ? wet_dashes : wet_capsule)(stroke, from, to);
    }
    stroke->phase += point_distance(from, to);
}

/* cairo follows the closing of an outline with a move to its start. */
static void follow(Stroke *stroke, const cairo_path_t *path) {
    Point start = {0, 0};
    Point at = start;
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        const cairo_path_data_t *step = &path->data[i];
        Point to = step->header.type == CAIRO_PATH_CLOSE_PATH
                       ? start
                       : (Point){step[1].point.x, step[1].point.y};
        if (step->header.type == CAIRO_PATH_MOVE_TO) {
            start = to;
        } else {
 draw_piece(stroke, at, to);
        }
        at = to;
    }
}

void brush_stroke(Brush *brush, const Raster *raster, cairo_t *cairo, Colour colour) {
    double width = cairo_get_line_width(cairo);
    Stroke stroke = {.brush = brush,
                     .raster = raster,
                     .colour = width < 1 ? colour_fade(colour, width) : colour,
                     .width = width};
    if (cairo_get_dash_count(cairo) == 1) {
        cairo_get_dash(cairo, &stroke.dash, &stroke.phase);
    }
    fit_brush(brush, raster);
    cairo_path_t *path = cairo_copy_path_flat(cairo);
    follow(&stroke, path);
    cairo_path_destroy(path);
    dry(brush, raster, colour);
}
