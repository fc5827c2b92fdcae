/* A search has sentences of its own here, since a lane has too little room for the narration. */
#include "narrate/lane_caption.h"

#include "csp/wide_arcs.h"
#include "engine/method.h"
#include "narrate/families.h"
#include "narrate/phrases.h"

static const char *tell_outcome(const Step *step, Arena *arena) {
    const Playback *playback = step->playback;
    switch (playback->ending) {
    case ENDING_SOLVED:
        return "solved";
    case ENDING_CONSISTENT:
        return arena_printf(arena, "%s, but not solved",
                            verdict_wording(playback->algorithm)->adjective);
    case ENDING_WIPEOUT:
        return arena_printf(arena, "%s is wiped out", variable_name(playback->problem, step->x));
    case ENDING_FOUND:
        return playback->options.all_solutions
                   ? arena_printf(arena, "%s in all",
                                  phrase_count(arena, playback->totals.solutions, "solution"))
                   : "solved";
    default:
        return "there is no solution";
    }
}

static const char *tell_finish(const Lane *lane, const Step *step, Arena *arena) {
    const char *work = phrase_count(arena, lane->length, "check");
    if (lane_is_cut_short(lane)) {
        return arena_printf(arena, "Not finished: the recording was cut short at %s.", work);
    }
    if (!lane->entrant.algorithm) {
        work = arena_printf(arena, "%s and %s",
                            phrase_count(arena, lane->playback->totals.nodes, "node"), work);
    }
    return arena_printf(arena, "Finished after %s: %s.", work, tell_outcome(step, arena));
}

/* What came of a node or of the root, as the end of a sentence. */
static const char *tell_effect(const Step *step, Arena *arena) {
    const Problem *problem = step->playback->problem;
    if (step->last.kind == EVENT_WIPEOUT) {
        return arena_printf(arena, "wipes out %s", variable_name(problem, step->last.subject));
    }
    if (step->last.kind == EVENT_CONFLICT) {
        return step->y == NONE
                   ? arena_printf(arena, "breaks %s",
                                  phrase_constraint(arena, wide_constraint(problem, step->arc)))
                   : arena_printf(arena, "clashes with %s",
                                  phrase_assignment(arena, problem, step->y, step->b));
    }
    if (only_checks(step->playback->options) && step->decision.kind == EVENT_TRY) {
        return "fits the choices so far";
    }
    int removed = step_removals(step, step->first, false);
    if (removed == 0) {
        return step_has(step, EVENTS(ANY_NODE)) ? "removes nothing else" : "removes nothing";
    }
    return arena_printf(arena, "removes %s", phrase_count(arena, removed, "value"));
}

static const char *tell_decision(const Step *step, Arena *arena) {
    const Problem *problem = step->playback->problem;
    if (step->decision.kind == EVENT_TRY) {
        return phrase_assignment(arena, problem, step->x, step->a);
    }
    const State *state = &step->playback->state;
    IntArray kept = state_values(state, step->x, state->nodes[state->depth - 1] + 1, arena);
    return arena_printf(arena, "Narrowing %s to %s", variable_name(problem, step->x),
                        phrase_values(arena, problem, step->x, &kept));
}

/* Undoing one node to try the next value is not mentioned. */
static const char *tell_levels_undone(const Step *step, Arena *arena) {
    int undone = 0;
    while (undone < step->first &&
           log_at(&step->playback->log, step->first - undone - 1).kind == EVENT_BACKTRACK) {
        undone++;
    }
    return undone > 1 ? arena_printf(arena, "Back %s. ", phrase_count(arena, undone - 1, "level"))
                      : "";
}

static const char *tell_search_step(const Step *step, Arena *arena) {
    const Playback *playback = step->playback;
    if (step->opener.kind == EVENT_SOLUTION) {
        return arena_printf(arena, "Solution %s.", phrase_number(arena, step->opener.subject));
    }
    if (!step_has(step, EVENTS(ANY_NODE))) {
        return arena_printf(arena, "Before any choice, %s consistency %s.",
                            uses_algorithm(playback->options) ? "arc" : "node",
                            tell_effect(step, arena));
    }
    return arena_printf(arena, "%s%s %s%s.", tell_levels_undone(step, arena),
                        tell_decision(step, arena), tell_effect(step, arena),
                        step_has(step, EVENTS(ANY_FAILURE)) ? ": a dead end" : "");
}

static const char *tell_lane_start(const Lane *lane) {
    if (lane->entrant.algorithm) {
        return lane->entrant.algorithm->idea;
    }
    if (lane->clock > 0 && uses_algorithm(lane->playback->options)) {
        return "Making every arc consistent, before any choice";
    }
    return lane->entrant.preprocess ? "Makes every arc consistent once, and then searches"
                                    : lane->entrant.search->idea;
}

const char *lane_caption(const Lane *lane, Arena *arena) {
    if (lane->refusal) {
        return arena_printf(arena, "%s.", lane->refusal);
    }
    Step step = step_current(lane->playback, lane->grain);
    if (step.number == 0) {
        return arena_printf(arena, "%s.", tell_lane_start(lane));
    }
    if (playback_at_end(lane->playback)) {
        return tell_finish(lane, &step, arena);
    }
    return lane->entrant.algorithm ? narrate(&step, arena).headline
                                   : tell_search_step(&step, arena);
}
