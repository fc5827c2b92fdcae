/* Goes through the arcs as AC-4's set-up does, but counts the supports of only one value in some
 * hundreds. Set-up also removes values, which leaves fewer supports for the arcs that follow. So
 * where a value is seen to have none, the whole arc is revised. */
#include "engine/arc/support_lists.h"

#include "base/random.h"
#include "engine/arc/revise.h"
#include "events/checked_pairs.h"

enum {
    SAMPLE_ONE_IN = 256,
    MAX_CHECKS = 2 * 1000 * 1000, /* With no answer by then, the run has to find out for itself. */
    CLEARLY_TOO_MANY = MAX_STORED_SUPPORTS + MAX_STORED_SUPPORTS / 4
};

typedef struct {
    Run run;
    Random random;
    int until_sampled; /* In values. */
    int64_t supports;
} Forecast;

static bool is_within_budget(void *context, Event event) {
    (void)event;
    const Forecast *forecast = context;
    return forecast->run.counts.checks < MAX_CHECKS;
}

static bool is_settled(const Forecast *forecast) {
    return !running(&forecast->run) || forecast->supports > CLEARLY_TOO_MANY;
}

static int count_supports(Run *run, int arc, int a) {
    int count = 0;
    FOR_EACH_VALUE (b, &run->domains, run->problem->arcs.items[arc].y) {
        count += check(run, arc, a, b);
    }
    return count;
}

/* On every arc one value is probed, so that an arc that removes many is seldom missed. */
static void sample_arc(Forecast *forecast, int arc) {
    Run *run = &forecast->run;
    int x = run->problem->arcs.items[arc].x;
    int until_probed = random_below(&forecast->random, run->domains.size[x]);
    bool removes = false;
    FOR_EACH_VALUE (a, &run->domains, x) {
        if (until_probed-- == 0 && seek_support(run, arc, a, NONE) == NONE) {
            removes = true;
        }
        if (forecast->until_sampled-- == 0 && !is_settled(forecast)) {
            forecast->until_sampled = random_below(&forecast->random, 2 * SAMPLE_ONE_IN - 1);
            int count = count_supports(run, arc, a);
            forecast->supports += (int64_t)count * SAMPLE_ONE_IN;
            removes = removes || count == 0;
        }
    }
    if (removes && !is_settled(forecast)) {
        revise(run, arc);
    }
}

bool foresees_too_many_supports(const Problem *problem) {
    if (pairs_on_arcs(problem) <= CLEARLY_TOO_MANY) {
        return false;
    }
    Arena *arena = arena_create();
    Forecast forecast = {.until_sampled = SAMPLE_ONE_IN / 2};
    forecast.run = run_create(problem, (RunOptions){0}, (Sink){is_within_budget, &forecast}, arena);
    node_consistency(&forecast.run);
    for (int arc = 0; arc < problem->arcs.count && !is_settled(&forecast); arc++) {
        sample_arc(&forecast, arc);
    }
    arena_destroy(arena);
    return forecast.supports > CLEARLY_TOO_MANY;
}
