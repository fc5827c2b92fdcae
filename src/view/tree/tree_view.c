#include "view/tree/tree_view.h"

#include "narrate/phrases.h"
#include "view/tree/tree_layout.h"

#include <math.h>
#include <stdlib.h>

enum { MAX_LABEL_WIDTH = 150, MAX_GUTTER_WIDTH = 110, MAX_MARKS = 80, SMALL_TREE = 200 };

static Event opener_of(const Playback *playback, int node) {
    return log_at(&playback->log, playback->tree.nodes.items[node].opened_at);
}

const char *node_label(const Playback *playback, int node, bool named, Arena *arena) {
    const Problem *problem = playback->problem;
    Event event = opener_of(playback, node);
    int x = event.subject;
    if (event.kind == EVENT_SPLIT && event.a != event.b) {
        return arena_printf(arena, "%s: %s–%s", variable_name(problem, x),
                            value_text(problem, x, event.a), value_text(problem, x, event.b));
    }
    return named ? phrase_tag(arena, problem, x, event.a) : value_text(problem, x, event.a);
}

bool node_can_fold(const Playback *playback, int node, int position) {
    const Node *it = &playback->tree.nodes.items[node];
    return it->end > node + 1 && it->undone_at != NONE && it->undone_at < position;
}

bool node_is_folded(const TreeView *tree, const Playback *playback, int node, int position) {
    bool usually = tree->folding == FOLD_ALL ||
                   (tree->folding == FOLD_FAILED && !playback->tree.nodes.items[node].has_solution);
    return node_can_fold(playback, node, position) && usually != tree->flipped[node];
}

static int *find_row_variables(const Playback *playback, int depth, Arena *arena) {
    int *variables = ARENA_NEW(arena, int, depth + 1);
    int reached = 0;
    for (int node = 0; node < playback->tree.nodes.count; node++) {
        int row = playback->tree.nodes.items[node].depth;
        Event event = opener_of(playback, node);
        if (event.kind == EVENT_SPLIT || (row <= reached && variables[row] != event.subject)) {
            return NULL;
        }
        variables[row] = event.subject;
        reached = max_int(reached, row);
    }
    return variables;
}

/* Only the first label to start, or to end, with each value is measured. */
static double widest_label(const Playback *playback, bool named, Measurer measurer) {
    Arena *scratch = arena_create();
    bool *starts = ARENA_NEW(scratch, bool, playback->problem->value_count);
    bool *ends = ARENA_NEW(scratch, bool, playback->problem->value_count);
    double widest = 0;
    for (int node = 0; node < playback->tree.nodes.count; node++) {
        Event event = opener_of(playback, node);
        int low = value_id(playback->problem, event.subject, event.a);
        int high = low + (event.kind == EVENT_SPLIT ? event.b - event.a : 0);
        if (!starts[low] || !ends[high]) {
            starts[low] = ends[high] = true;
            widest = fmax(widest, text_nominal_width(measurer, (Type){FACE_MATH, LABEL_SIZE, 0},
                                                     node_label(playback, node, named, scratch)));
        }
    }
    arena_destroy(scratch);
    return fmin(widest, MAX_LABEL_WIDTH);
}

static void measure(TreeStats *stats, const Playback *playback, Measurer measurer) {
    /* A fold's tab, with its count, is as wide as a node. */
    int nodes = playback->tree.nodes.count;
    double tab = 28 + (nodes >= 100 ? 6 : 0) + (nodes >= 1000 ? 7 : 0);
    stats->node_width = fmax(tab, widest_label(playback, !stats->row_variable, measurer) + 10);
    for (int row = 1; stats->row_variable && row <= stats->depth; row++) {
        double width =
            text_nominal_width(measurer, (Type){FACE_MATH_BOLD, LABEL_SIZE, 0},
                               variable_name(playback->problem, stats->row_variable[row]));
        stats->gutter = clamp(width + 10, stats->gutter, MAX_GUTTER_WIDTH);
    }
}

static int compare_ints(const void *a, const void *b) {
    return *(const int *)a - *(const int *)b;
}

static IntArray upper_failures(const Tree *tree, int depth, Arena *arena) {
    IntArray failures = {0};
    for (int row = 1; row <= depth; row++) {
        int above = failures.count;
        for (int i = 0; i < tree->nodes.count && failures.count <= MAX_MARKS;) {
            const Node *node = &tree->nodes.items[i];
            if (node->depth == row && !node->has_solution && node->undone_at != NONE) {
                ARRAY_PUSH(arena, &failures, node->undone_at);
            }
            i = node->depth == row ? node->end : i + 1;
        }
        if (failures.count > MAX_MARKS) {
            failures.count = above;
            break;
        }
    }
    if (failures.count > 0) {
        qsort(failures.items, (size_t)failures.count, sizeof(int), compare_ints);
    }
    return failures;
}

static void find_marks(TreeStats *stats, const Tree *tree, Arena *arena) {
    for (int i = 0; i < tree->nodes.count; i++) {
        const Node *node = &tree->nodes.items[i];
        if (node->solved_at != NONE) {
            ARRAY_PUSH(arena, &stats->solutions, node->solved_at);
        } else if (node->failed_at != NONE && stats->dead_ends.count <= MAX_MARKS) {
            ARRAY_PUSH(arena, &stats->dead_ends, node->failed_at);
        }
    }
    if (stats->dead_ends.count > MAX_MARKS) {
        stats->dead_ends = upper_failures(tree, stats->depth, arena);
    }
}

static Folding usual_folding(const TreeStats *stats) {
    const double about_a_panel = 560;
    if (stats->columns * (stats->node_width + NODE_GAP) <= about_a_panel) {
        return FOLD_NONE;
    }
    return stats->solutions.count <= 3 ? FOLD_FAILED : FOLD_ALL;
}

TreeView tree_view_create(const Playback *playback, Measurer measurer, Arena *arena) {
    const Tree *nodes = &playback->tree;
    TreeView tree = {.stats.columns = INFINITY,
                     .flipped = ARENA_NEW(arena, bool, nodes->nodes.count)};
    TreeStats *stats = &tree.stats;
    for (int i = 0; i < nodes->nodes.count; i++) {
        stats->depth = max_int(stats->depth, nodes->nodes.items[i].depth);
    }
    stats->row_variable = find_row_variables(playback, stats->depth, arena);
    measure(stats, playback, measurer);
    find_marks(stats, nodes, arena);
    if (nodes->nodes.count <= SMALL_TREE) {
        const TreeFrame boundless = {1000 * SMALL_TREE, SMALL_TREE};
        stats->columns = place_tree(&tree, playback, playback->log.count, boundless, arena).width;
    }
    tree.folding = usual_folding(stats);
    return tree;
}
