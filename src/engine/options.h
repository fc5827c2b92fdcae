/* All that can be chosen about a run, but for its algorithm. Zeroed options ask for propagation
 * alone, in the usual order. They own nothing. */
#pragma once

#include "base/cancel_check.h"
#include "csp/domains.h"

/* Which waiting arc is taken next. It changes the work, and never the domains. */
typedef enum { ORDER_FIFO, ORDER_STACK, ORDER_SMALLEST, ORDER_RANDOM, ORDER_COUNT } QueueOrder;

typedef struct Method Method; /* See engine/method.h. */

typedef enum {
    VARIABLE_STATIC,
    VARIABLE_MRV,
    VARIABLE_DEGREE,
    VARIABLE_DOMWDEG,
    VARIABLE_ORDER_COUNT
} VariableOrder;
typedef enum { VALUE_STATIC, VALUE_LCV, VALUE_ORDER_COUNT } ValueOrder;

/* x keeps only its values from `low` to `high`. An assignment has the two the same. */
typedef struct {
    int x;
    int low, high;
    bool is_split;
} Decision;

/* After `turn` revisions, this arc is taken next, whatever the order; unless it is not waiting. */
typedef struct {
    int64_t turn;
    int arc;
} PickedArc;

typedef struct {
    QueueOrder order;
    uint64_t seed; /* For ORDER_RANDOM. */

    const PickedArc *picks; /* The user's own, by ascending turn. */
    int pick_count;

    /* The sink needs only the nodes of a search and how each ends, so the work within them may be
     * only counted. That opens the paths of engine/fast/, and changes no result and no count. */
    bool mute_checks;

    const Method *search; /* NULL for propagation alone. */
    VariableOrder variable_order;
    ValueOrder value_order;
    bool preprocess; /* Arc consistency before backtracking or forward checking. */
    bool all_solutions;

    /* Shown each solution, unless it is NULL: every visible variable has one value. */
    void (*on_solution)(void *context, const Domains *solution);

    /* Asked, unless it is NULL, during long work that sends no events. */
    bool (*should_stop)(void *context);
    void *context; /* For both. */

    /* Asked while the run is recorded. If it cancels, the recording is cut short there. */
    CancelCheck cancel;

    /* With no search: the user's own decisions, each propagated in turn until one wipes out. Each
     * must assign an unassigned variable, or set a value aside. One that keeps none wipes out. */
    const Decision *decisions;
    int decision_count;
} RunOptions;

static inline int picked_arc(RunOptions options, int64_t turn) {
    for (int i = 0; i < options.pick_count; i++) {
        if (options.picks[i].turn == turn) {
            return options.picks[i].arc;
        }
    }
    return NONE;
}
