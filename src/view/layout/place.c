/* Placing is a contest between patterns. Each has its nodes seated, is spaced out until it is
 * clear, and is routed and scored. Work is counted rather than timed, so results repeat. */
#include "base/number.h"
#include "view/layout/plan.h"
#include "view/layout/plane.h"
#include "view/layout/score.h"
#include "view/layout/seating.h"
#include "view/layout/spacing.h"

#include <math.h>
#include <stdbool.h>

enum { LARGEST_RING = 16 };

static const double UNEVEN_ROWS_COST = 0.06; /* Staggered columns leave no rows to read along. */
static const double ORDER_ONLY_COST = 0.4;   /* For giving up the proportions of hints. */
static const double UNSEEN_COST = 1000; /* One entered in haste loses to any that was scored. */

typedef struct {
    Arena *arena;
    const Network *network;
    Size room;
    Patience patience;
    const int *walk;
    int grids;         /* How many to try. */
    int moves;         /* For seating each pattern. */
    int routings_left; /* When they run out, no more patterns are entered. */
    Rect *trial;       /* The boxes of the drawing. */
    Drawing drawing;
    Rect *best;
    double least_cost;
} Contest;

/* Whether to route and score, which only a small network has the time for. */
static bool takes_care(const Contest *contest) {
    return patience_lasts(contest->patience, SHARE_UNKNOWN) && contest->network->is_small;
}

static void keep_if_best(Contest *contest, double cost) {
    if (cost < contest->least_cost - 1e-6) {
        contest->least_cost = cost;
        for (int i = 0; i < contest->network->graph.node_count; i++) {
            contest->best[i] = contest->trial[i];
        }
    }
}

/* Tries ever wider spacings, until one is clear or too small to win. */
static void try_spacings(Contest *contest, const Point *points, Spacing tightest, double handicap) {
    static const double GROWTHS[] = {1, 1.07, 1.15, 1.27, 1.45, 1.7, 2.1, 2.7, 3.6, 5, 8};
    const Network *network = contest->network;
    Drawing *drawing = &contest->drawing;
    double tangles = 0;
    for (int i = 0; i < COUNT_OF(GROWTHS); i += (contest->routings_left > 0 ? 1 : 2)) {
        Spacing spacing = spacing_loosened(network, points, contest->room, tightest, GROWTHS[i]);
        if (handicap + score_fit(network, spacing.fit) + 0.8 * tangles >= contest->least_cost) {
            return;
        }
        spacing_apply(network, points, spacing, contest->trial);
        drawing_route(drawing);
        contest->routings_left--;
        Rect bounds = layout_bounds(&network->graph, drawing->boxes, drawing->routes);
        double fit = fit_scale(size_of(bounds), contest->room);
        double crowding = score_crowding(drawing);
        tangles = score_tangles(drawing);
        keep_if_best(contest, handicap + score_fit(network, fit) + tangles + crowding);
        if (crowding == 0 || !takes_care(contest)) {
            return;
        }
    }
}

static void enter(Contest *contest, Pattern *pattern, double handicap) {
    const Network *network = contest->network;
    if (takes_care(contest)) {
        seating_improve(contest->arena, network, pattern, contest->moves, contest->patience);
    }
    Point *points = ARENA_NEW(contest->arena, Point, network->graph.node_count);
    for (int i = 0; i < network->graph.node_count; i++) {
        points[i] = pattern->sites[pattern->seats[i]];
    }
    Spacing tightest = spacing_tightest(network, points, contest->room);
    if (takes_care(contest)) {
        handicap += pattern->twins ? 0 : score_shape(network, points);
        try_spacings(contest, points, tightest, handicap);
    } else {
        spacing_apply(network, points, tightest, contest->trial);
        keep_if_best(contest, handicap + score_fit(network, tightest.fit) +
                                  (network->is_small ? UNSEEN_COST : 0));
    }
}

static bool enter_hints(Contest *contest) {
    Pattern pattern;
    if (pattern_hinted(contest->arena, contest->network, HINTS_PROPORTIONS, contest->walk,
                       &pattern)) {
        enter(contest, &pattern, 0);
    }
    if (pattern_hinted(contest->arena, contest->network, HINTS_ORDER, contest->walk, &pattern)) {
        enter(contest, &pattern, ORDER_ONLY_COST);
        return true;
    }
    return false;
}

static void enter_rings(Contest *contest) {
    const Network *network = contest->network;
    int count = 0;
    int hub = 0;
    for (int i = 0; i < network->graph.node_count; i++) {
        count += network->junctions[i].degree > 0;
        hub = network->junctions[i].degree > network->junctions[hub].degree ? i : hub;
    }
    if (count < 4 || count > LARGEST_RING || !network->is_small) {
        return;
    }
    int degree = network->junctions[hub].degree;
    bool has_hub = 3 * degree >= 2 * (count - 1) && network->graph.edge_count <= 2 * count;
    for (int i = 0; i < (has_hub ? 4 : 2) && (i == 0 || contest->routings_left > 0); i++) {
        Pattern pattern = pattern_ring(contest->arena, network, contest->walk, count,
                                       i < 2 ? NONE : hub, (i + count) % 2 == 0);
        enter(contest, &pattern, 0);
    }
}

/* Starts from the fill order that costs least. */
static void enter_grid(Contest *contest, Grid grid) {
    Pattern best = {0};
    double least = INFINITY;
    for (Seating seating = 0; seating < SEATING_COUNT; seating++) {
        Pattern pattern =
            pattern_grid(contest->arena, contest->network, grid, seating, contest->walk);
        Plan plan = plan_create(contest->arena, contest->network, &pattern);
        double cost = plan_cost(&plan);
        if (cost < least) {
            least = cost;
            best = pattern;
        }
    }
    enter(contest, &best, grid.kind == GRID_STAGGERED_COLUMNS ? UNEVEN_ROWS_COST : 0);
}

/* Staggered grids promise more than they keep once their slanted edges are given room, so a graph
 * that is short of room tries the best plain ones first, whatever the budget. */
static void enter_plain_grids(Contest *contest, GridArray grids) {
    enum { MAX_TRIED = 3 };
    for (int i = 0, tried = 0; i < grids.count && tried < MAX_TRIED; i++) {
        if (grids.items[i].kind == GRID_PLAIN) {
            enter_grid(contest, grids.items[i]);
            tried++;
        }
    }
}

static void enter_grids(Contest *contest) {
    GridArray grids = grids_list(contest->arena, contest->network, contest->room);
    if (contest->network->graph.is_tight && contest->network->is_small) {
        enter_plain_grids(contest, grids);
    }
    bool has_looped = false;
    for (int i = 0; i < grids.count && (contest->routings_left > 0 || isinf(contest->least_cost));
         i++) {
        /* A long cycle closes neatly on only some grids, so one of those is always tried. */
        bool loops = grid_allows_loop(grids.items[i], contest->network->graph.node_count);
        if (i < contest->grids || (loops && !has_looped)) {
            enter_grid(contest, grids.items[i]);
            has_looped = has_looped || loops;
        }
    }
}

/* Shares out the work, of which a graph with more nodes is allowed more. */
static void set_budget(Contest *contest) {
    const LayoutGraph *graph = &contest->network->graph;
    double nodes = graph->node_count;
    double edges = graph->edge_count + 1;
    double allowance = clamp(nodes * nodes / 100, 1, 9);
    double move_work = (edges / nodes + 0.5) * (edges + nodes);
    /* Few nodes are soon seated well, and gain more from a choice of grids. */
    contest->grids = contest->network->is_small ? clamp_int(110 / graph->node_count, 1, 14) : 1;
    contest->moves = (int)smaller(pow(allowance, 1.4) * 400000 / move_work / contest->grids,
                                  2 * nodes * nodes * nodes);
    contest->routings_left = (int)(allowance * 20000 / (edges * (edges + nodes)));
}

void layout_place(const LayoutGraph *graph, Size room, Patience patience, Rect *boxes) {
    if (graph->node_count == 0) {
        return;
    }
    Arena *arena = arena_create();
    Network network = network_create(arena, graph);
    Rect *trial = ARENA_NEW(arena, Rect, graph->node_count);
    int routed = network.is_small ? graph->edge_count : 0;
    Contest contest = {
        .arena = arena,
        .network = &network,
        .room = {fmax(room.width, 1), fmax(room.height, 1)},
        .patience = patience,
        .walk = network_walk(arena, &network),
        .trial = trial,
        .drawing = {&network, trial, ARENA_NEW(arena, Track, routed),
                    ARENA_NEW(arena, Route, routed)},
        .best = boxes,
        .least_cost = INFINITY,
    };
    set_budget(&contest);
    if (!enter_hints(&contest)) {
        enter_rings(&contest);
        enter_grids(&contest);
    }
    arena_destroy(arena);
}
