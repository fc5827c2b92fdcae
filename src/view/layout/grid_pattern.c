/* Makes patterns of rows and columns. */
#include "base/number.h"
#include "view/layout/plane_geometry.h"
#include "view/layout/regular_sites.h"

#include <stdlib.h>

static int site_count(SiteGrid grid) {
    int cells = grid.columns * grid.rows;
    return grid.kind == GRID_PLAIN ? cells : (cells + 1 - grid.colour) / 2;
}

static Size cell_size(const Network *network, GridKind kind) {
    return (Size){network->pitch.width * (kind == GRID_STAGGERED_ROWS ? 0.5 : 1),
                  network->pitch.height * (kind == GRID_STAGGERED_COLUMNS ? 0.5 : 1)};
}

static int compare_grids(const void *first, const void *second) {
    const SiteGrid *a = first;
    const SiteGrid *b = second;
    /* The keys tell any two grids apart, since qsort may leave equals in any order. */
    double keys[] = {b->fit - a->fit,       site_count(*a) - site_count(*b),
                     a->rows - b->rows,     a->columns - b->columns,
                     b->colour - a->colour, (int)a->kind - (int)b->kind};
    int i = 0;
    while (i < COUNT_OF(keys) - 1 && keys[i] == 0) {
        i++;
    }
    return (keys[i] > 0) - (keys[i] < 0);
}

/* Adds the grids of this kind and width that have enough sites, and not far too many. */
static void add_heights(Arena *arena, const Network *network, Size room, SiteGrid grid,
                        GridArray *grids) {
    int count = network->graph.node_count;
    Size cell = cell_size(network, grid.kind);
    int least_rows = grid.kind == GRID_PLAIN ? 1 : 2;
    grid.rows = max_int(least_rows, count / grid.columns);
    for (int added = 0; added < 2 && site_count(grid) <= 2 * count; grid.rows++) {
        /* A large graph gets only one try, which must allow FILL_LOOP. */
        if (site_count(grid) >= count && (network->is_small || grid.rows % 2 == 0)) {
            Size size = {(grid.columns - 1) * cell.width + network->box.width,
                         (grid.rows - 1) * cell.height + network->box.height};
            grid.fit = fit_scale(size, room);
            ARRAY_PUSH(arena, grids, grid);
            added++;
        }
    }
}

GridArray grids_list(Arena *arena, const Network *network, Size room) {
    GridArray list = {0};
    bool may_stagger = network->is_small && network->graph.edge_count > 0;
    for (int columns = 1; columns <= network->graph.node_count; columns++) {
        add_heights(arena, network, room, (SiteGrid){.kind = GRID_PLAIN, .columns = columns},
                    &list);
        for (int colour = 0; colour < 2 && columns > 1 && may_stagger; colour++) {
            SiteGrid grid = {.kind = GRID_STAGGERED_ROWS, .columns = columns, .colour = colour};
            add_heights(arena, network, room, grid, &list);
            grid.kind = GRID_STAGGERED_COLUMNS;
            add_heights(arena, network, room, grid, &list);
        }
    }
    if (list.items) {
        qsort(list.items, (size_t)list.count, sizeof(SiteGrid), compare_grids);
    }
    return list;
}

static void fill_snake(SiteGrid grid, const int *walk, int count, int *site_of) {
    for (int i = 0; i < count; i++) {
        int row = i / grid.columns;
        int column = row % 2 == 0 ? i % grid.columns : grid.columns - 1 - i % grid.columns;
        site_of[walk[i]] = row * grid.columns + column;
    }
}

bool grid_allows_loop(SiteGrid grid, int node_count) {
    return grid.kind == GRID_PLAIN && grid.rows % 2 == 0 && node_count >= 2 * grid.rows;
}

/* Each pair of rows goes out and back, leaving the first column for the way home. The last pairs
 * turn early to use up the spare cells. */
static void fill_loop(SiteGrid grid, const int *walk, int count, int *site_of) {
    int filled = 0;
    site_of[walk[filled++]] = 0;
    int outward_count = count - (grid.rows - 1);
    for (int row = 0; row < grid.rows; row += 2) {
        int kept_for_later = grid.rows - row - 2;
        int share = min_int(2 * (grid.columns - 1), outward_count - filled - kept_for_later);
        for (int column = 1; column <= (share + 1) / 2; column++) {
            site_of[walk[filled++]] = row * grid.columns + column;
        }
        for (int column = share / 2; column >= 1; column--) {
            site_of[walk[filled++]] = (row + 1) * grid.columns + column;
        }
    }
    for (int row = grid.rows - 1; row >= 1; row--) {
        site_of[walk[filled++]] = row * grid.columns;
    }
}

Pattern pattern_grid(Arena *arena, const Network *network, SiteGrid grid, FillOrder fill,
                     const int *walk) {
    int count = network->graph.node_count;
    bool is_plain = grid.kind == GRID_PLAIN;
    Size cell = cell_size(network, grid.kind);
    Pattern pattern = {.sites = ARENA_NEW(arena, Point, site_count(grid)),
                       .site_of = ARENA_NEW(arena, int, count)};
    for (int row = 0; row < grid.rows; row++) {
        for (int column = 0; column < grid.columns; column++) {
            if (is_plain || (row + column) % 2 == grid.colour) {
                pattern.sites[pattern.open_count++] =
                    (Point){column * cell.width, row * cell.height};
            }
        }
    }
    if (is_plain && fill == FILL_SNAKE) {
        fill_snake(grid, walk, count, pattern.site_of);
    } else if (fill == FILL_LOOP && grid_allows_loop(grid, count)) {
        fill_loop(grid, walk, count, pattern.site_of);
    } else {
        for (int i = 0; i < count; i++) {
            pattern.site_of[i] = i;
        }
    }
    return pattern;
}
