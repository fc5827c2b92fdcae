/* Makes a run that is only counted, and compares a claim with it. */
#include "lesson/verify/verifier.h"

#include "lesson/read/notes_and_claims.h"
#include "narrate/phrases.h"

#include <inttypes.h>
#include <string.h>

/* Spotting a repeated check takes a bit for each pair on each arc: 250 MB for this many. */
static const int64_t MAX_PAIRS = 2000LL * 1000 * 1000;

static bool count_event(void *context, Event event) {
    CountedRun *counted = context;
    if (counted->pairs.bits && event_in(event, EVENTS(ANY_CHECK))) {
        counted->repeats += checked_pairs_add(&counted->pairs, event);
    }
    return counted->events_left-- > 0;
}

static bool pairs_fit(const Problem *problem) {
    int64_t pairs = 0;
    for (int arc = 0; arc < problem->arcs.count; arc++) {
        Arc ends = problem->arcs.items[arc];
        pairs += (int64_t)domain_size(problem, ends.x) * domain_size(problem, ends.y);
    }
    return pairs <= MAX_PAIRS;
}

CountedRun *run_counted(const Lesson *lesson, Plan plan, RunOptions options, int64_t max_events,
                        bool counts_repeats, Arena *arena) {
    CountedRun *counted = ARENA_NEW(arena, CountedRun, 1);
    *counted = (CountedRun){.lesson = lesson, .events_left = max_events};
    if (counts_repeats && plan.problem->wide.count == 0 && pairs_fit(plan.problem)) {
        counted->pairs = checked_pairs_create(arena, plan.problem);
        counted->pairs.span = check_span(plan.algorithm);
    }
    counted->run =
        algorithm_run(plan.algorithm, plan.problem, options, (Sink){count_event, counted}, arena);
    return counted;
}

static Mismatch compare_status(const Claim *claim, const Run *run, Arena *arena) {
    Ending if_consistent = domains_all_single(&run->domains) ? ENDING_SOLVED : ENDING_CONSISTENT;
    Ending found = run->status == STATUS_WIPEOUT ? ENDING_WIPEOUT : if_consistent;
    if (found == claim->status || (found == ENDING_SOLVED && claim->status == ENDING_CONSISTENT)) {
        return (Mismatch){0};
    }
    return (Mismatch){.expected =
                          arena_printf(arena, "the status \"%s\"", status_word(claim->status)),
                      .found = arena_printf(arena, "\"%s\"", status_word(found))};
}

static const char *describe_set(Arena *arena, const Problem *problem, int x,
                                const IntArray *values) {
    enum { MAX_LISTED = 12 };
    return values->count <= MAX_LISTED
               ? phrase_set(arena, problem, x, values)
               : arena_printf(arena, "{%s}", phrase_values(arena, problem, x, values));
}

static Mismatch compare_domain(const Claim *claim, const Run *run, Arena *arena) {
    IntArray left = domains_list(&run->domains, claim->x, arena);
    bool wiped_out = run->status == STATUS_WIPEOUT;
    if (!wiped_out && left.count == claim->values.count &&
        memcmp(left.items, claim->values.items, (size_t)left.count * sizeof *left.items) == 0) {
        return (Mismatch){0};
    }
    return (Mismatch){
        .expected =
            arena_printf(arena, "%s = %s", text_brief(arena, variable_name(run->problem, claim->x)),
                         describe_set(arena, run->problem, claim->x, &claim->values)),
        .found = wiped_out ? "a wipe-out" : describe_set(arena, run->problem, claim->x, &left)};
}

static Mismatch compare_count(const Claim *claim, const CountedRun *counted, Arena *arena) {
    const Counts *counts = &counted->run.counts;
    const int64_t found[CLAIM_KIND_COUNT] = {
        [CLAIM_CHECKS] = counts->checks,
        [CLAIM_REPEATED_CHECKS] = counted->repeats,
        [CLAIM_REVISIONS] = counts->revisions,
        [CLAIM_REMOVALS] = counts->removals,
        [CLAIM_PEAK_MEMORY] = counts->peak_memory,
        [CLAIM_NODES] = counts->nodes,
        [CLAIM_STRUCK_PAIRS] = counts->struck_pairs,
        [CLAIM_SOLUTION_COUNT] = counts->solutions,
    };
    if (found[claim->kind] == claim->count) {
        return (Mismatch){0};
    }
    const char *key = claim_key(claim->kind);
    return (Mismatch){.expected = arena_printf(arena, "\"%s\" to be %" PRId64, key, claim->count),
                      .found = arena_printf(arena, "%" PRId64, found[claim->kind])};
}

static bool is_struck(const void *context, int x, int a, int y, int b) {
    const Run *run = context;
    return run->struck[pair_id(run->problem, arc_between(run->problem, x, y), a, b)];
}

/* The ladder is of the lesson's own problem, whose values keep their numbers in an encoding. */
static Ruling decide_rung(CountedRun *counted, const Claim *claim) {
    const Run *run = &counted->run;
    bool needs_k = claim->rung == RUNG_K || claim->rung == RUNG_STRONG_K;
    if (counted->ladder.k == 0 || (needs_k && counted->ladder.k != claim->k)) {
        Domains left = {&counted->lesson->problem, run->domains.removed, run->domains.size};
        LadderOptions options = {.k = claim->k,
                                 .merge = counted->lesson->merge,
                                 .struck = {run->struck ? is_struck : NULL, run}};
        counted->ladder = ladder_decide(left.problem, &left, options, run->arena);
    }
    return counted->ladder.rungs[claim->rung].ruling;
}

static Mismatch compare_rung(const Claim *claim, CountedRun *counted, Arena *arena) {
    const char *rung = rung_word(claim, arena);
    const char *expected =
        arena_printf(arena, "\"%s\" to be %s", rung, claim->holds ? "true" : "false");
    if (counted->run.status == STATUS_WIPEOUT) {
        return (Mismatch){.expected = expected, .found = "a wipe-out"};
    }
    Ruling ruling = decide_rung(counted, claim);
    if (ruling == RULING_TOO_LARGE) {
        return (Mismatch){.doubt = arena_printf(arena, "\"%s\" is too large to decide", rung)};
    }
    if ((ruling == RULING_YES) == claim->holds) {
        return (Mismatch){0};
    }
    return (Mismatch){.expected = expected, .found = claim->holds ? "false" : "true"};
}

Mismatch compare_claim(CountedRun *counted, const Claim *claim, const char *run_name) {
    Arena *arena = counted->run.arena;
    if (claim->kind == CLAIM_REPEATED_CHECKS && !counted->pairs.bits) {
        const char *cause = counted->run.problem->wide.count > 0 ? "no record is kept of tuples,"
                                                                 : "there are too many pairs";
        return (Mismatch){.doubt = arena_printf(arena, "%s to tell which of them %s checks again",
                                                cause, run_name)};
    }
    switch (claim->kind) {
    case CLAIM_STATUS:
        return compare_status(claim, &counted->run, arena);
    case CLAIM_DOMAIN:
        return compare_domain(claim, &counted->run, arena);
    case CLAIM_RUNG:
        return compare_rung(claim, counted, arena);
    default:
        return compare_count(claim, counted, arena);
    }
}
