#include "engine/algorithm.h"

#include "engine/fast/propagation.h"
#include "engine/node_consistency.h"
#include "engine/search.h"

#include <assert.h>
#include <ctype.h>

const Algorithm *const ALGORITHMS[ALGORITHM_COUNT] = {&AC1, &AC3, &AC2001, &AC4, &AC6, &AC3BIT};

static bool spells(const char *name, const char *id) {
    for (; *name; name++) {
        if (*name != '-' && tolower((unsigned char)*name) != *id++) {
            return false;
        }
    }
    return *id == '\0';
}

const Algorithm *algorithm_find(const char *name) {
    for (int i = 0; i < ALGORITHM_COUNT; i++) {
        if (spells(name, ALGORITHMS[i]->id)) {
            return ALGORITHMS[i];
        }
    }
    return spells(name, PC2.id) ? &PC2 : NULL;
}

int algorithm_index(const Algorithm *algorithm) {
    int index = 0;
    while (index < ALGORITHM_COUNT && ALGORITHMS[index] != algorithm) {
        index++;
    }
    return index;
}

Run algorithm_run(const Algorithm *algorithm, const Problem *problem, RunOptions options, Sink sink,
                  Arena *arena) {
    Run run = run_create(problem, options, sink, arena);
    algorithm = fast_version_of(algorithm, options);
    assert(!algorithm->binary_only || problem->wide.count == 0);
    node_consistency(&run);
    if (uses_algorithm(options)) {
        if (running(&run) && problem->arcs.count > 0) {
            algorithm->propagate(&run);
        }
        end_run(&run, EVENT_FIXPOINT, NONE);
    }
    if (options.search != SEARCH_NONE) {
        search(&run, algorithm);
    } else {
        follow_decisions(&run, algorithm);
    }
    return run;
}
