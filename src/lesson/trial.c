/* Makes a run that is only counted, and compares a claim with it. */
#include "lesson/verifier.h"

#include "lesson/read_teaching.h"
#include "narrate/phrases.h"

#include <inttypes.h>
#include <string.h>

/* Spotting a repeated check takes a bit for each pair on each arc: 250 MB for this many. */
static const int64_t MAX_PAIRS = 2000LL * 1000 * 1000;

static bool count_event(void *context, Event event) {
    Trial *trial = context;
    if (trial->pairs.bits && event_in(event, EVENTS(ANY_CHECK))) {
        trial->repeats += checked_pairs_add(&trial->pairs, event);
    }
    return trial->events_left-- > 0;
}

static bool pairs_fit(const Problem *problem) {
    int64_t pairs = 0;
    for (int arc = 0; arc < problem->arcs.count; arc++) {
        Arc ends = problem->arcs.items[arc];
        pairs += (int64_t)domain_size(problem, ends.x) * domain_size(problem, ends.y);
    }
    return pairs <= MAX_PAIRS;
}

Trial *trial_run(const Lesson *lesson, Plan plan, RunOptions options, int64_t max_events,
                 bool counts_repeats, Arena *arena) {
    Trial *trial = ARENA_NEW(arena, Trial, 1);
    *trial = (Trial){.lesson = lesson, .events_left = max_events};
    if (counts_repeats && plan.problem->wide.count == 0 && pairs_fit(plan.problem)) {
        trial->pairs = checked_pairs_create(arena, plan.problem);
        trial->pairs.span = check_span(plan.algorithm);
    }
    trial->run =
        algorithm_run(plan.algorithm, plan.problem, options, (Sink){count_event, trial}, arena);
    return trial;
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

static Mismatch compare_count(const Claim *claim, const Trial *trial, Arena *arena) {
    const Counts *counts = &trial->run.counts;
    const int64_t found[CLAIM_KIND_COUNT] = {
        [CLAIM_CHECKS] = counts->checks,
        [CLAIM_REPEATED_CHECKS] = trial->repeats,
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
    return (Mismatch){.expected = arena_printf(arena, "\"%s\" to be %" PRId64,
                                               claim_key(claim->kind), claim->count),
                      .found = arena_printf(arena, "%" PRId64, found[claim->kind])};
}

static bool is_struck(const void *context, int x, int a, int y, int b) {
    const Run *run = context;
    return run->struck[pair_id(run->problem, arc_between(run->problem, x, y), a, b)];
}

/* The ladder is of the lesson's own problem, whose values keep their numbers in an encoding. */
static Ruling decide_rung(Trial *trial, const Claim *claim) {
    const Run *run = &trial->run;
    bool needs_k = claim->rung == RUNG_K || claim->rung == RUNG_STRONG_K;
    if (trial->ladder.k == 0 || (needs_k && trial->ladder.k != claim->k)) {
        Domains left = {&trial->lesson->problem, run->domains.removed, run->domains.size};
        LadderOptions options = {.k = claim->k,
                                 .merge = trial->lesson->merge,
                                 .struck = {run->struck ? is_struck : NULL, run}};
        trial->ladder = ladder_decide(left.problem, &left, options, run->arena);
    }
    return trial->ladder.rungs[claim->rung].ruling;
}

static Mismatch compare_rung(const Claim *claim, Trial *trial, Arena *arena) {
    const char *rung = rung_word(claim, arena);
    const char *expected =
        arena_printf(arena, "\"%s\" to be %s", rung, claim->holds ? "true" : "false");
    if (trial->run.status == STATUS_WIPEOUT) {
        return (Mismatch){.expected = expected, .found = "a wipe-out"};
    }
    Ruling ruling = decide_rung(trial, claim);
    if (ruling == RULING_TOO_LARGE) {
        return (Mismatch){.doubt = arena_printf(arena, "\"%s\" is too large to decide", rung)};
    }
    if ((ruling == RULING_YES) == claim->holds) {
        return (Mismatch){0};
    }
    return (Mismatch){.expected = expected, .found = claim->holds ? "false" : "true"};
}

Mismatch trial_compare(Trial *trial, const Claim *claim, const char *run_name) {
    Arena *arena = trial->run.arena;
    if (claim->kind == CLAIM_REPEATED_CHECKS && !trial->pairs.bits) {
        const char *cause = trial->run.problem->wide.count > 0 ? "no record is kept of tuples,"
                                                               : "there are too many pairs";
        return (Mismatch){.doubt = arena_printf(arena, "%s to tell which of them %s checks again",
                                                cause, run_name)};
    }
    switch (claim->kind) {
    case CLAIM_STATUS:
        return compare_status(claim, &trial->run, arena);
    case CLAIM_DOMAIN:
        return compare_domain(claim, &trial->run, arena);
    case CLAIM_RUNG:
        return compare_rung(claim, trial, arena);
    default:
        return compare_count(claim, trial, arena);
    }
}
