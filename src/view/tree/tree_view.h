/* Measurements of a whole search tree, and how the user has folded and scrolled it. The memory
 * belongs to the arena given. */
#pragma once

#include "replay/playback.h"
#include "scene/text.h"

typedef struct {
    int depth;
    int *row_variable; /* By depth, if each row has one variable; else NULL, and labels name it. */
    double node_width;
    double gutter;  /* The width of the rows' names. */
    double columns; /* The width with nothing folded; INFINITY for a large tree. */

    /* Events for the timeline to mark. If there are too many dead ends to tell apart, they are the
     * ends of the failed subtrees nearest to the root. */
    IntArray solutions, dead_ends;
} TreeStats;

/* Which subtrees are folded, once the search has left them. */
typedef enum { FOLD_NONE, FOLD_FAILED, FOLD_ALL, FOLD_COUNT } Folding;

typedef struct {
    TreeStats stats;
    Folding folding;
    bool *flipped; /* By node: whether it is an exception to `folding`. */
    bool scrolled; /* If not, the view follows the search. */
    Point scroll;  /* In columns and rows. */
} TreeView;

/* The folding is chosen to suit the size of the tree. */
TreeView tree_view_create(const Playback *playback, Measurer measurer, Arena *arena);

/* "3", "X=3", or for a half of a domain "X: 1–4". */
const char *node_label(const Playback *playback, int node, bool named, Arena *arena);

/* Whether the search has left the node, and it has children. */
bool node_can_fold(const Playback *playback, int node, int position);
bool node_is_folded(const TreeView *tree, const Playback *playback, int node, int position);
