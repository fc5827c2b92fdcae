/* Path consistency needs an edge, and a table of pairs, for every two variables.
 * The new edges and the message belong to the arena given. */
#pragma once

#include "engine/method.h"

enum { MAX_PATH_VARIABLES = 120, MAX_PATH_PAIRS = 5 * 1000 * 1000 };

/* Adds the missing edges to a merged, binary problem. Returns NULL, or why it is too large. */
const char *complete_graph(const Method *algorithm, Problem *problem, Arena *arena);
