/* The runs of a problem that a note, a takeaway or an expectation was written for.
 * The memory belongs to the lesson. */
#pragma once

#include "engine/algorithm.h"

/* A bit for each algorithm_index. */
typedef unsigned AlgorithmSet;

enum { ARC_ALGORITHMS = (1U << ALGORITHM_COUNT) - 1, PC2_ALONE = 1U << ALGORITHM_COUNT };

static inline AlgorithmSet algorithm_bit(const Algorithm *algorithm) {
    return 1U << algorithm_index(algorithm);
}

/* A list of the five that the lesson format began with counts as naming any later ones too. */
static inline bool has_all_algorithms(AlgorithmSet set) {
    AlgorithmSet first_five = algorithm_bit(&AC3BIT) - 1;
    return (set & first_five) == first_five;
}

/* Zeroed options stand for propagation alone. */
typedef ARRAY(RunOptions) Searches;

typedef struct {
    bool merge;
    AlgorithmSet algorithms;
    Searches searches;
    bool fifo_only;
} RunSet;

/* The set never holds a run with decisions made by hand, which no author can foresee. */
bool run_set_has(const RunSet *runs, bool merge, const Algorithm *algorithm, RunOptions options);

bool run_sets_equal(const RunSet *one, const RunSet *other);

/* Looks only at the options of search, and of those only at the ones that have an effect. */
bool searches_have(const Searches *searches, RunOptions options);
