/* Makes a ring, for dense graphs, where no three nodes may be in line, and for stars and wheels. */
#include "base/number.h"
#include "view/layout/regular_sites.h"

#include <math.h>

Pattern pattern_ring(Arena *arena, const Network *network, const int *walk, int count, int hub,
                     bool flat_top) {
    int node_count = network->graph.node_count;
    Size pitch = network->pitch;
    Pattern pattern = {.sites = ARENA_NEW(arena, Point, node_count),
                       .open_count = hub == NONE ? count : count - 1,
                       .site_of = ARENA_NEW(arena, int, node_count)};
    double step = 2 * M_PI / pattern.open_count;
    double radius = fmax(0.5 / sin(step / 2), hub == NONE ? 0 : 1); /* In pitches. */
    int site = 0;
    for (int i = 0; i < count; i++) {
        if (walk[i] == hub) {
            pattern.site_of[hub] = count - 1;
            continue;
        }
        double angle = step * (flat_top ? site - 0.5 : site);
        pattern.sites[site] =
            (Point){radius * sin(angle) * pitch.width, -radius * cos(angle) * pitch.height};
        pattern.site_of[walk[i]] = site++;
    }
    int rows = (int)(2 * radius) + 1;
    for (int i = count; i < node_count; i++) {
        int column = (i - count) / rows;
        double x = radius + 0.75 * (column + 1);
        double y = (i - count) % rows - (min_int(rows, node_count - count) - 1) / 2.0;
        pattern.sites[i] = (Point){x * pitch.width, y * pitch.height};
        pattern.site_of[walk[i]] = i;
    }
    return pattern;
}
