#include "view/layout/seating.h"

#include "base/random.h"
#include "view/layout/plan.h"
#include "view/layout/symmetry.h"

#include <math.h>
#include <stdbool.h>
#include <string.h>

enum { MAX_POLISHED = 6 }; /* With more nodes, symmetry is seldom one swap away. */

enum { MOVES_AN_ASK = 64 };

static const double HOPELESS_RISE = 2.5; /* Edges this much longer are seldom less tangled. */
static const double NEGLIGIBLE = 1e-6;

/* A spell of annealing. */
typedef struct {
    int moves;
    double hot, cold; /* The typical rise in cost that is allowed, at first and at last. */
    bool minds_tangles;
} Spell;

/* Swaps what is at two sites, unless that adds more than `allowance` to the cost. */
static void try_swap(Plan *plan, int site, int other_site, double allowance, bool minds_tangles) {
    int a = plan->nodes[site];
    int b = plan->nodes[other_site];
    double spare = allowance + plan_reach_cost(plan, a) + plan_reach_cost(plan, b);
    plan_swap(plan, site, other_site);
    spare -= plan_reach_cost(plan, a) + plan_reach_cost(plan, b);
    if (minds_tangles && spare > -HOPELESS_RISE) {
        plan_swap(plan, site, other_site);
        spare += plan_tangle_cost(plan, a, INFINITY) + plan_tangle_cost(plan, b, INFINITY);
        plan_swap(plan, site, other_site);
        spare -= plan_tangle_cost(plan, a, spare);
        spare -= plan_tangle_cost(plan, b, spare);
    }
    if (spare < 0) {
        plan_swap(plan, site, other_site);
    }
}

/* A random open site, likelier the nearer it is to one of the node's neighbours. */
static int propose_site(const Plan *plan, Random *random, int node) {
    const Pattern *pattern = plan->pattern;
    Junction junction = plan->network->junctions[node];
    int best = random_below(random, pattern->open_count);
    if (junction.degree == 0) {
        return best;
    }
    Point target = plan->at[junction.ends[random_below(random, junction.degree)].other];
    for (int i = 0; i < pattern->open_count / 12; i++) {
        int site = random_below(random, pattern->open_count);
        if (plan_length(plan, pattern->sites[site], target) <
            plan_length(plan, pattern->sites[best], target)) {
            best = site;
        }
    }
    return best;
}

/* Simulated annealing: moves for the worse are allowed less and less. */
static void anneal(Plan *plan, Random *random, Spell spell, Patience patience) {
    int open_count = plan->pattern->open_count;
    double cooling = pow(spell.cold / spell.hot, 1.0 / (spell.moves + 1));
    double heat = spell.hot;
    for (int i = 0; i < spell.moves; i++) {
        if (i % MOVES_AN_ASK == 0 && !patience_lasts(patience, SHARE_UNKNOWN)) {
            return;
        }
        int node = random_below(random, plan->network->graph.node_count);
        int site = plan->seats[node];
        int other_site = propose_site(plan, random, node);
        if (site < open_count && site != other_site) {
            double allowance = -heat * log(1 - random_fraction(random));
            try_swap(plan, site, other_site, allowance, spell.minds_tangles);
        }
        heat *= cooling;
    }
}

/* Takes each swap that is for the better. */
static void settle(Plan *plan, Patience patience) {
    for (int site = 0; site < plan->pattern->open_count && patience_lasts(patience, SHARE_UNKNOWN);
         site++) {
        for (int other_site = 0; other_site < site; other_site++) {
            try_swap(plan, site, other_site, -NEGLIGIBLE, true);
        }
    }
}

/* Symmetry belongs to the whole picture, so it is too slow to weigh while annealing. */
static double final_cost(const Plan *plan) {
    return plan_cost(plan) + asymmetry(plan->network, plan->at);
}

static void polish(Plan *plan) {
    double least = final_cost(plan);
    for (int site = 0; site < plan->pattern->open_count; site++) {
        for (int other_site = 0; other_site < site; other_site++) {
            plan_swap(plan, site, other_site);
            double cost = final_cost(plan);
            if (cost < least - NEGLIGIBLE) {
                least = cost;
            } else {
                plan_swap(plan, site, other_site);
            }
        }
    }
}

static void reflect(Plan *plan, Mirror mirror) {
    const Pattern *pattern = plan->pattern;
    for (int site = 0; site < pattern->open_count; site++) {
        int image = mirror_image(pattern->sites, pattern->open_count, site, plan->centre, mirror);
        if (image > site) {
            plan_swap(plan, site, image);
        }
    }
}

static void search(Plan *plan, int moves, Patience patience) {
    const LayoutGraph *graph = &plan->network->graph;
    if (plan_cost(plan) < graph->edge_count + 0.25) {
        return; /* Every edge joins neighbours already, as in a chain that snakes in order. */
    }
    Random random = {1};
    /* Length alone is quick to weigh, and lets edges pass through each other as they unfold. */
    anneal(plan, &random, (Spell){moves, 1.5, 0.3, false}, patience);
    anneal(plan, &random, (Spell){moves * 3 / 4, 0.8, 0.1, true}, patience);
    settle(plan, patience);
    if (graph->node_count <= MAX_POLISHED && !plan->pattern->twins) {
        polish(plan);
    } else {
        settle(plan, patience);
    }
}

void seating_improve(Arena *arena, const Network *network, Pattern *pattern, int moves,
                     Patience patience) {
    Plan plan = plan_create(arena, network, pattern);
    double least = final_cost(&plan);
    search(&plan, moves, patience);
    /* Annealing cannot turn the whole picture over, so try its four reflections for file order. */
    for (int i = 0; i < 4; i++) {
        double cost = final_cost(&plan);
        if (cost < least - NEGLIGIBLE) {
            least = cost;
            memcpy(pattern->seats, plan.seats, (size_t)network->graph.node_count * sizeof(int));
        }
        reflect(&plan, i % 2 == 0 ? MIRROR_LEFT_RIGHT : MIRROR_TOP_BOTTOM);
    }
}
