#include "view/layout/annealing.h"

#include "base/random.h"
#include "view/layout/placement_cost.h"
#include "view/layout/symmetry.h"

#include <math.h>
#include <string.h>

enum { MAX_POLISHED = 6 }; /* With more nodes, symmetry is seldom one swap away. */

enum { MOVES_PER_CHECK = 64 };

static const double HOPELESS_RISE = 2.5; /* Edges this much longer are seldom less tangled. */
static const double NEGLIGIBLE = 1e-6;

typedef struct {
    int moves;
    double hot, cold; /* The typical rise in cost that is allowed, at first and at last. */
    bool counts_tangles;
} AnnealPhase;

/* Swaps what is at two sites, unless that adds more than `allowance` to the cost. */
static void try_swap(Placement *placed, int site, int other_site, double allowance,
                     bool counts_tangles) {
    int a = placed->nodes[site];
    int b = placed->nodes[other_site];
    double spare = allowance + length_cost(placed, a) + length_cost(placed, b);
    swap_sites(placed, site, other_site);
    spare -= length_cost(placed, a) + length_cost(placed, b);
    if (counts_tangles && spare > -HOPELESS_RISE) {
        swap_sites(placed, site, other_site);
        spare += tangle_cost(placed, a, INFINITY) + tangle_cost(placed, b, INFINITY);
        swap_sites(placed, site, other_site);
        spare -= tangle_cost(placed, a, spare);
        spare -= tangle_cost(placed, b, spare);
    }
    if (spare < 0) {
        swap_sites(placed, site, other_site);
    }
}

/* A random open site, likelier the nearer it is to one of the node's neighbours. */
static int propose_site(const Placement *placed, Random *random, int node) {
    const Pattern *pattern = placed->pattern;
    Junction junction = placed->network->junctions[node];
    int best = random_below(random, pattern->open_count);
    if (junction.degree == 0) {
        return best;
    }
    Point target = placed->at[junction.ends[random_below(random, junction.degree)].other];
    for (int i = 0; i < pattern->open_count / 12; i++) {
        int site = random_below(random, pattern->open_count);
        if (span_cost(placed, pattern->sites[site], target) <
            span_cost(placed, pattern->sites[best], target)) {
            best = site;
        }
    }
    return best;
}

/* Moves for the worse are allowed less and less. */
static void anneal(Placement *placed, Random *random, AnnealPhase phase, CancelCheck cancel) {
    int open_count = placed->pattern->open_count;
    double cooling = pow(phase.cold / phase.hot, 1.0 / (phase.moves + 1));
    double heat = phase.hot;
    for (int i = 0; i < phase.moves; i++) {
        if (i % MOVES_PER_CHECK == 0 && !may_continue(cancel, SHARE_UNKNOWN)) {
            return;
        }
        int node = random_below(random, placed->network->graph.node_count);
        int site = placed->site_of[node];
        int other_site = propose_site(placed, random, node);
        if (site < open_count && site != other_site) {
            double allowance = -heat * log(1 - random_fraction(random));
            try_swap(placed, site, other_site, allowance, phase.counts_tangles);
        }
        heat *= cooling;
    }
}

/* Takes each swap that is for the better. */
static void settle(Placement *placed, CancelCheck cancel) {
    for (int site = 0; site < placed->pattern->open_count && may_continue(cancel, SHARE_UNKNOWN);
         site++) {
        for (int other_site = 0; other_site < site; other_site++) {
            try_swap(placed, site, other_site, -NEGLIGIBLE, true);
        }
    }
}

/* Symmetry belongs to the whole picture, so it is too slow to weigh while annealing. */
static double final_cost(const Placement *placed) {
    return placement_cost(placed) + asymmetry(placed->network, placed->at);
}

static void polish(Placement *placed) {
    double least = final_cost(placed);
    for (int site = 0; site < placed->pattern->open_count; site++) {
        for (int other_site = 0; other_site < site; other_site++) {
            swap_sites(placed, site, other_site);
            double cost = final_cost(placed);
            if (cost < least - NEGLIGIBLE) {
                least = cost;
            } else {
                swap_sites(placed, site, other_site);
            }
        }
    }
}

static void reflect(Placement *placed, Mirror mirror) {
    const Pattern *pattern = placed->pattern;
    for (int site = 0; site < pattern->open_count; site++) {
        int image = mirror_image(pattern->sites, pattern->open_count, site, placed->centre, mirror);
        if (image > site) {
            swap_sites(placed, site, image);
        }
    }
}

static void search(Placement *placed, int moves, CancelCheck cancel) {
    const LayoutGraph *graph = &placed->network->graph;
    if (placement_cost(placed) < graph->edge_count + 0.25) {
        return; /* Every edge joins neighbours already, as in a chain that snakes in order. */
    }
    Random random = {1};
    /* Length alone is quick to weigh, and lets edges pass through each other as they unfold. */
    anneal(placed, &random, (AnnealPhase){moves, 1.5, 0.3, false}, cancel);
    anneal(placed, &random, (AnnealPhase){moves * 3 / 4, 0.8, 0.1, true}, cancel);
    settle(placed, cancel);
    if (graph->node_count <= MAX_POLISHED && !placed->pattern->twins) {
        polish(placed);
    } else {
        settle(placed, cancel);
    }
}

void anneal_pattern(Arena *arena, const Network *network, Pattern *pattern, int moves,
                    CancelCheck cancel) {
    Placement placed = placement_create(arena, network, pattern);
    double least = final_cost(&placed);
    search(&placed, moves, cancel);
    /* Annealing cannot turn the whole picture over, so try its four reflections for file order. */
    for (int i = 0; i < 4; i++) {
        double cost = final_cost(&placed);
        if (cost < least - NEGLIGIBLE) {
            least = cost;
            memcpy(pattern->site_of, placed.site_of,
                   (size_t)network->graph.node_count * sizeof(int));
        }
        reflect(&placed, i % 2 == 0 ? MIRROR_LEFT_RIGHT : MIRROR_TOP_BOTTOM);
    }
}
