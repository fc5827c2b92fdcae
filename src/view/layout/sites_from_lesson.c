/* Makes a pattern from the positions that a lesson gives. */
#include "base/number.h"
#include "view/layout/plane_geometry.h"
#include "view/layout/regular_sites.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Point at;
    int node;
} Pin;

typedef struct {
    Point *points;
    int *nodes;
    int count;
} Pins;

static int compare_numbers(const void *first, const void *second) {
    double a = *(const double *)first;
    double b = *(const double *)second;
    return (a > b) - (a < b);
}

static int compare_pins(const void *first, const void *second) {
    const Pin *a = first;
    const Pin *b = second;
    int order = compare_numbers(&a->at.x, &b->at.x);
    order = order != 0 ? order : compare_numbers(&a->at.y, &b->at.y);
    return order != 0 ? order : a->node - b->node;
}

/* The pins are sorted by x. Of nodes with the same hint, the first is pinned and is the others'
 * twin. */
static Pins gather_pins(Arena *arena, const LayoutGraph *graph, int *twins) {
    Pin *all = ARENA_NEW(arena, Pin, graph->node_count);
    int count = 0;
    for (int i = 0; i < graph->node_count; i++) {
        LayoutNode node = graph->nodes[i];
        twins[i] = NONE;
        if (node.has_hint && isfinite(node.hint.x) && isfinite(node.hint.y)) {
            /* Hints are halved, so that the difference of any two is finite. */
            all[count++] = (Pin){point_scale(node.hint, 0.5), i};
        }
    }
    qsort(all, (size_t)count, sizeof *all, compare_pins);
    Pins pins = {ARENA_NEW(arena, Point, count), ARENA_NEW(arena, int, count), 0};
    for (int i = 0; i < count; i++) {
        if (i > 0 && all[i].at.x == all[i - 1].at.x && all[i].at.y == all[i - 1].at.y) {
            twins[all[i].node] = pins.nodes[pins.count - 1];
        } else {
            pins.points[pins.count] = all[i].at;
            pins.nodes[pins.count++] = all[i].node;
        }
    }
    return pins;
}

/* Replaces each value by the number of different values below it. */
static void rank(Arena *arena, double *values, int count) {
    double *levels = ARENA_NEW(arena, double, count);
    memcpy(levels, values, (size_t)count * sizeof *levels);
    qsort(levels, (size_t)count, sizeof *levels, compare_numbers);
    size_t level_count = 1;
    for (int i = 1; i < count; i++) {
        if (levels[i] != levels[level_count - 1]) {
            levels[level_count++] = levels[i];
        }
    }
    for (int i = 0; i < count; i++) {
        double *level = bsearch(&values[i], levels, level_count, sizeof *levels, compare_numbers);
        values[i] = (double)(level - levels);
    }
}

static void keep_order_only(Arena *arena, Pins *pins, Size pitch) {
    double *xs = ARENA_NEW(arena, double, pins->count);
    double *ys = ARENA_NEW(arena, double, pins->count);
    for (int i = 0; i < pins->count; i++) {
        xs[i] = pins->points[i].x;
        ys[i] = pins->points[i].y;
    }
    rank(arena, xs, pins->count);
    rank(arena, ys, pins->count);
    for (int i = 0; i < pins->count; i++) {
        pins->points[i] = (Point){xs[i] * pitch.width, ys[i] * pitch.height};
    }
}

/* The distance between the nearest two pins, in pitches. */
static double least_gap(const Pins *pins, Size pitch) {
    double least = INFINITY;
    for (int i = 0; i < pins->count; i++) {
        for (int j = i + 1; j < pins->count; j++) {
            double dx = (pins->points[j].x - pins->points[i].x) / pitch.width;
            double dy = fabs(pins->points[j].y - pins->points[i].y) / pitch.height;
            if (dx >= least) {
                break;
            }
            least = smaller(least, larger(dx, dy));
        }
    }
    return least;
}

/* Moves the pins to the origin and makes the nearest two a pitch apart, if that is practical. */
static bool normalise(Pins *pins, Size pitch) {
    Rect bounds = points_bounds(pins->points, pins->count);
    double extent = larger(bounds.width, bounds.height);
    for (int i = 0; i < pins->count; i++) {
        Point at = pins->points[i];
        pins->points[i] = (Point){(at.x - bounds.x) / extent, (at.y - bounds.y) / extent};
    }
    double gap = least_gap(pins, pitch);
    if (gap * larger(pitch.width, pitch.height) * pins->count < 0.01) {
        return false;
    }
    for (int i = 0; i < pins->count; i++) {
        pins->points[i] = point_scale(pins->points[i], 1 / gap);
    }
    return true;
}

/* One axis of a lattice over the pins, with a line through the outermost on each side. */
typedef struct {
    double step;
    int lines;
} LatticeAxis;

static LatticeAxis axis_over(double extent, double pitch, int node_count) {
    int gaps = (int)smaller(extent / pitch + 0.01, 2 * sqrt(node_count));
    return (LatticeAxis){gaps > 0 ? extent / gaps : pitch, gaps + 1};
}

/* Opens the lattice points that are clear of the pins, out to `margin` lines beyond them. They are
 * listed to and fro, so that each is near the one before. */
static void open_sites(Arena *arena, const Network *network, const Pins *pins, int margin,
                       Pattern *pattern) {
    Rect bounds = points_bounds(pins->points, pins->count);
    LatticeAxis x = axis_over(bounds.width, network->pitch.width, network->graph.node_count);
    LatticeAxis y = axis_over(bounds.height, network->pitch.height, network->graph.node_count);
    int columns = x.lines + 2 * margin;
    int rows = y.lines + 2 * margin;
    bool *taken = ARENA_NEW(arena, bool, columns *rows);
    for (int i = 0; i < pins->count; i++) {
        Point at = {pins->points[i].x / x.step + margin, pins->points[i].y / y.step + margin};
        for (int row = (int)(at.y + 0.2); row < at.y + 0.8; row++) {
            for (int column = (int)(at.x + 0.2); column < at.x + 0.8; column++) {
                taken[row * columns + column] = true;
            }
        }
    }
    pattern->sites = ARENA_NEW(arena, Point, columns * rows + pins->count);
    pattern->open_count = 0;
    for (int i = 0; i < columns * rows; i++) {
        int row = i / columns;
        int column = row % 2 == 0 ? i % columns : columns - 1 - i % columns;
        if (!taken[row * columns + column]) {
            pattern->sites[pattern->open_count++] =
                (Point){(column - margin) * x.step, (row - margin) * y.step};
        }
    }
}

bool pattern_hinted(Arena *arena, const Network *network, HintReading reading, const int *walk,
                    Pattern *pattern) {
    int count = network->graph.node_count;
    *pattern =
        (Pattern){.site_of = ARENA_NEW(arena, int, count), .twins = ARENA_NEW(arena, int, count)};
    Pins pins = gather_pins(arena, &network->graph, pattern->twins);
    if (pins.count < 2) {
        return false;
    }
    if (reading == HINTS_ORDER) {
        keep_order_only(arena, &pins, network->pitch);
    } else if (!normalise(&pins, network->pitch)) {
        return false;
    }
    int margin = 0;
    do {
        margin += 1 + margin / 4;
        open_sites(arena, network, &pins, margin, pattern);
    } while (pattern->open_count < count - pins.count);
    for (int i = 0; i < pins.count; i++) {
        pattern->sites[pattern->open_count + i] = pins.points[i];
        pattern->site_of[pins.nodes[i]] = pattern->open_count + i;
    }
    int site = 0;
    for (int i = 0; i < count; i++) {
        if (pattern->site_of[walk[i]] < pattern->open_count) {
            pattern->site_of[walk[i]] = site++;
        }
    }
    return true;
}
