/* Places the nodes by trying patterns. Each is filled with nodes, spaced out until it is clear,
 * routed and scored, and the best is kept. Work is counted rather than timed, so results repeat. */
#include "base/number.h"
#include "view/layout/annealing.h"
#include "view/layout/node_spacing.h"
#include "view/layout/placement_cost.h"
#include "view/layout/plane_geometry.h"
#include "view/layout/score.h"

enum { MAX_RING_NODES = 16 };

static const double UNEVEN_ROWS_COST = 0.06; /* Staggered columns leave no rows to read along. */
static const double ORDER_ONLY_COST = 0.4;   /* It is paid for losing the hints' proportions. */
static const double UNSCORED_COST = 1000;    /* An unscored layout loses to any scored one. */

typedef struct {
    Arena *arena;
    const Network *network;
    Size room;
    CancelCheck cancel;
    const int *walk;
    int grids;         /* How many grids to try. */
    int moves;         /* How many annealing moves each pattern gets. */
    int routings_left; /* When they run out, no more patterns are tried. */
    Rect *trial;       /* The boxes of the drawing. */
    Drawing drawing;
    Rect *best;
    double least_cost;
} LayoutSearch;

/* Whether to route and score. Only a small network has time for that. */
static bool can_score(const LayoutSearch *search) {
    return may_continue(search->cancel, SHARE_UNKNOWN) && search->network->is_small;
}

static void keep_if_best(LayoutSearch *search, double cost) {
    if (cost < search->least_cost - 1e-6) {
        search->least_cost = cost;
        for (int i = 0; i < search->network->graph.node_count; i++) {
            search->best[i] = search->trial[i];
        }
    }
}

/* Tries ever wider spacings, until one is clear or too small to win. */
static void try_spacings(LayoutSearch *search, const Point *points, Spacing tightest,
                         double penalty) {
    static const double GROWTHS[] = {1, 1.07, 1.15, 1.27, 1.45, 1.7, 2.1, 2.7, 3.6, 5, 8};
    const Network *network = search->network;
    Drawing *drawing = &search->drawing;
    double tangles = 0;
    for (int i = 0; i < COUNT_OF(GROWTHS); i += (search->routings_left > 0 ? 1 : 2)) {
        Spacing spacing = spacing_loosened(network, points, search->room, tightest, GROWTHS[i]);
        if (penalty + score_fit(network, spacing.fit) + 0.8 * tangles >= search->least_cost) {
            return;
        }
        spacing_apply(network, points, spacing, search->trial);
        drawing_route(drawing);
        search->routings_left--;
        Rect bounds = layout_bounds(&network->graph, drawing->boxes, drawing->routes);
        double fit = fit_scale(size_of(bounds), search->room);
        double crowding = score_crowding(drawing);
        tangles = score_tangles(drawing);
        keep_if_best(search, penalty + score_fit(network, fit) + tangles + crowding);
        if (crowding == 0 || !can_score(search)) {
            return;
        }
    }
}

static void try_pattern(LayoutSearch *search, Pattern *pattern, double penalty) {
    const Network *network = search->network;
    if (can_score(search)) {
        anneal_pattern(search->arena, network, pattern, search->moves, search->cancel);
    }
    Point *points = ARENA_NEW(search->arena, Point, network->graph.node_count);
    for (int i = 0; i < network->graph.node_count; i++) {
        points[i] = pattern->sites[pattern->site_of[i]];
    }
    Spacing tightest = spacing_tightest(network, points, search->room);
    if (can_score(search)) {
        penalty += pattern->twins ? 0 : score_shape(network, points);
        try_spacings(search, points, tightest, penalty);
    } else {
        spacing_apply(network, points, tightest, search->trial);
        keep_if_best(search, penalty + score_fit(network, tightest.fit) +
                                 (network->is_small ? UNSCORED_COST : 0));
    }
}

static bool try_hints(LayoutSearch *search) {
    Pattern pattern;
    if (pattern_hinted(search->arena, search->network, HINTS_PROPORTIONS, search->walk, &pattern)) {
        try_pattern(search, &pattern, 0);
    }
    if (pattern_hinted(search->arena, search->network, HINTS_ORDER, search->walk, &pattern)) {
        try_pattern(search, &pattern, ORDER_ONLY_COST);
        return true;
    }
    return false;
}

static void try_rings(LayoutSearch *search) {
    const Network *network = search->network;
    int count = 0;
    int hub = 0;
    for (int i = 0; i < network->graph.node_count; i++) {
        count += network->junctions[i].degree > 0;
        hub = network->junctions[i].degree > network->junctions[hub].degree ? i : hub;
    }
    if (count < 4 || count > MAX_RING_NODES || !network->is_small) {
        return;
    }
    int degree = network->junctions[hub].degree;
    bool has_hub = 3 * degree >= 2 * (count - 1) && network->graph.edge_count <= 2 * count;
    for (int i = 0; i < (has_hub ? 4 : 2) && (i == 0 || search->routings_left > 0); i++) {
        Pattern pattern = pattern_ring(search->arena, network, search->walk, count,
                                       i < 2 ? NONE : hub, (i + count) % 2 == 0);
        try_pattern(search, &pattern, 0);
    }
}

/* Starts from the fill order that costs least. */
static void try_grid(LayoutSearch *search, SiteGrid grid) {
    Pattern best = {0};
    double least = INFINITY;
    for (FillOrder fill = 0; fill < FILL_COUNT; fill++) {
        Pattern pattern = pattern_grid(search->arena, search->network, grid, fill, search->walk);
        Placement placed = placement_create(search->arena, search->network, &pattern);
        double cost = placement_cost(&placed);
        if (cost < least) {
            least = cost;
            best = pattern;
        }
    }
    try_pattern(search, &best, grid.kind == GRID_STAGGERED_COLUMNS ? UNEVEN_ROWS_COST : 0);
}

/* Staggered grids fit worse than estimated once their slanted edges are given room, so a graph that
 * is short of room tries the best plain ones first, whatever the budget. */
static void try_plain_grids(LayoutSearch *search, GridArray grids) {
    enum { MAX_TRIED = 3 };
    for (int i = 0, tried = 0; i < grids.count && tried < MAX_TRIED; i++) {
        if (grids.items[i].kind == GRID_PLAIN) {
            try_grid(search, grids.items[i]);
            tried++;
        }
    }
}

static void try_grids(LayoutSearch *search) {
    GridArray grids = grids_list(search->arena, search->network, search->room);
    if (search->network->graph.is_tight && search->network->is_small) {
        try_plain_grids(search, grids);
    }
    bool has_looped = false;
    for (int i = 0; i < grids.count && (search->routings_left > 0 || isinf(search->least_cost));
         i++) {
        /* A long cycle closes neatly on only some grids, so one of those is always tried. */
        bool loops = grid_allows_loop(grids.items[i], search->network->graph.node_count);
        if (i < search->grids || (loops && !has_looped)) {
            try_grid(search, grids.items[i]);
            has_looped = has_looped || loops;
        }
    }
}

/* Shares out the work, of which a graph with more nodes is allowed more. */
static void set_budget(LayoutSearch *search) {
    const LayoutGraph *graph = &search->network->graph;
    double nodes = graph->node_count;
    double edges = graph->edge_count + 1;
    double allowance = clamp(nodes * nodes / 100, 1, 9);
    double move_work = (edges / nodes + 0.5) * (edges + nodes);
    /* A few nodes are soon placed well, and gain more from a choice of grids. */
    search->grids = search->network->is_small ? clamp_int(110 / graph->node_count, 1, 14) : 1;
    search->moves = (int)smaller(pow(allowance, 1.4) * 400000 / move_work / search->grids,
                                 2 * nodes * nodes * nodes);
    search->routings_left = (int)(allowance * 20000 / (edges * (edges + nodes)));
}

void layout_place(const LayoutGraph *graph, Size room, CancelCheck cancel, Rect *boxes) {
    if (graph->node_count == 0) {
        return;
    }
    Arena *arena = arena_create();
    Network network = network_create(arena, graph);
    Rect *trial = ARENA_NEW(arena, Rect, graph->node_count);
    int routed = network.is_small ? graph->edge_count : 0;
    LayoutSearch search = {
        .arena = arena,
        .network = &network,
        .room = {fmax(room.width, 1), fmax(room.height, 1)},
        .cancel = cancel,
        .walk = network_walk(arena, &network),
        .trial = trial,
        .drawing = {&network, trial, ARENA_NEW(arena, EdgeTrack, routed),
                    ARENA_NEW(arena, Route, routed)},
        .best = boxes,
        .least_cost = INFINITY,
    };
    set_budget(&search);
    if (!try_hints(&search)) {
        try_rings(&search);
        try_grids(&search);
    }
    arena_destroy(arena);
}
