#include "engine/path/complete_graph.h"

const char *complete_graph(const Method *algorithm, Problem *problem, Arena *arena) {
    int64_t pairs = 0;
    for (int x = 0; x < problem->variables.count; x++) {
        pairs += (int64_t)problem->variables.items[x].first_value * domain_size(problem, x);
    }
    if (problem->variables.count > MAX_PATH_VARIABLES || pairs > MAX_PATH_PAIRS) {
        return arena_printf(arena,
                            "%s keeps a table for every two variables, which is too much past %d "
                            "variables or 5 million pairs of values; use AC-3",
                            algorithm->name, MAX_PATH_VARIABLES);
    }
    problem_complete(problem, arena);
    return NULL;
}
