/* Steps about one value: a single check, or whether it stays. */
#include "narrate/teller.h"

#include "replay/word_checks.h"

static int counter_of(const Teller *teller) {
    return teller->state->counter[slot_id(teller->problem, teller->step->arc, teller->step->a)];
}

static const char *tell_stored(const Teller *teller) {
    return say(
        teller,
        "One support is enough, so it is stored. If %s goes, the scan on %s resumes after it.",
        teller->y_is_b, teller->arc);
}

static const char *tell_after_check(const Teller *teller, bool holds) {
    if (step_has(teller->step, EVENTS(EVENT_COUNT))) {
        return say(teller,
                   "The counter of %s on %s rises to %d, and %s joins the support list of %s.",
                   teller->x_is_a, teller->arc, counter_of(teller), teller->x_is_a, teller->y_is_b);
    }
    if (step_has(teller->step, EVENTS(EVENT_SUPPORT))) {
        return tell_stored(teller);
    }
    if (holds) {
        return say(teller, "One support is enough: %s stays, and the scan stops.", teller->x_is_a);
    }
    if (teller->memory == MEMORY_COUNTERS) {
        return say(teller, "The counter of %s on %s stays at %d.", teller->x_is_a, teller->arc,
                   counter_of(teller));
    }
    return tell_next_candidate(teller);
}

/* Backtracking has no values to choose a support from: a check passes the node, or fails it. */
static Narration tell_past_check(const Teller *teller, bool holds) {
    const char *claim =
        say(teller, "%s %s with %s", teller->x_is_a, holds ? "agrees" : "clashes", teller->y_is_b);
    const char *detail = "One clash is enough: this is a dead end, and no more is checked.";
    if (holds) {
        detail = teller->step->concludes
                     ? say(teller, "That was the last check, so %s stands.", teller->x_is_a)
                     : "More checks follow: the past choices are taken earliest first.";
    }
    return (Narration){tell_because(teller, claim, ": "), detail};
}

/* A sentence cannot begin with the bracket of a tuple. */
static const char *tell_candidate(const Teller *teller) {
    return teller->is_wide ? say(teller, "Tuple %s", teller->y_is_b) : teller->y_is_b;
}

Narration tell_check(const Teller *teller) {
    if (is_checking_words(teller->step->playback)) {
        return tell_word_check(teller);
    }
    bool holds = step_has(teller->step, EVENTS(EVENT_CHECK_HOLDS));
    if (teller->looks_once && only_checks(*teller->options)) {
        return tell_past_check(teller, holds);
    }
    const char *claim = say(teller, "%s %s %s", tell_candidate(teller),
                            holds ? "supports" : "does not support", teller->x_is_a);
    return (Narration){tell_because(teller, claim, ": "), tell_after_check(teller, holds)};
}

static Narration tell_counted(const Teller *teller) {
    const Step *step = teller->step;
    int value = playback_step_at(step->playback, GRAIN_VALUE, step->end);
    int first = playback_step_end(step->playback, GRAIN_VALUE, value - 1);
    EventArray counted = step_events(step, first, EVENTS(EVENT_COUNT), teller->arena);
    IntArray supports = {0};
    for (int i = 0; i < counted.count; i++) {
        ARRAY_PUSH(teller->arena, &supports, counted.items[i].b);
    }
    const char *count = say(teller, "%s has %s %s", teller->x_is_a,
                            phrase_count(teller->arena, supports.count, "support"), teller->where);
    const char *names = phrase_values(teller->arena, teller->problem, step->y, &supports);
    return (Narration){or_shorter(say(teller, "%s, namely %s.", count, names), HEADLINE_ROOM,
                                  say(teller, "%s.", count)),
                       say(teller, "Its counter on %s is %d, and %s is in the support list of %s.",
                           teller->arc, supports.count, teller->x_is_a,
                           supports.count == 1 ? phrase_assignment(teller->arena, teller->problem,
                                                                   step->y, supports.items[0])
                                               : "each of them")};
}

Narration tell_fate(const Teller *teller) {
    const Step *step = teller->step;
    if (step->opener.kind == EVENT_SKIP) {
        return (Narration){
            say(teller, "%s relied on %s, but has already gone.", teller->x_is_a, teller->y_is_b),
            "Its entry in the support list is skipped."};
    }
    if (step->opener.kind == EVENT_STILL_SUPPORTED) {
        return (Narration){say(teller, "%s stays: its stored support, %s, is still there.",
                               teller->x_is_a, teller->y_is_b),
                           "Seeing that a stored support is still in its domain takes no check."};
    }
    IntArray lost = removed_since(teller, step->first);
    if (lost.count > 0) {
        return (Narration){tell_losses(teller, &lost), tell_consequence(teller, &lost)};
    }
    if (teller->memory == MEMORY_COUNTERS) {
        return tell_counted(teller);
    }
    const char *headline = tell_because(
        teller, say(teller, "%s stays: %s supports it", teller->x_is_a, teller->y_is_b), ", as ");
    if (step_has(step, EVENTS(EVENT_SUPPORT))) {
        return (Narration){headline, tell_stored(teller)};
    }
    if (is_checking_words(step->playback)) {
        return (Narration){headline, tell_word_search(teller)};
    }
    return (Narration){headline,
                       say(teller,
                           "Finding it took %s. The support is not remembered: any later revision "
                           "scans from the start.",
                           tell_checks(teller))};
}

Narration tell_lost_support(const Teller *teller) {
    const Step *step = teller->step;
    const char *old = value_text(teller->problem, step->y, step->opener.b);
    const char *resume =
        say(teller, "Nothing before %s in %s can support %s, so the scan resumes after %s.", old,
            teller->y, teller->x_is_a, old);
    if (step_has(step, EVENTS(EVENT_SUPPORT))) {
        return (Narration){
            or_shorter(say(teller, "The support of %s moves on, from %s = %s to %s.",
                           teller->x_is_a, teller->y, old, teller->y_is_b),
                       HEADLINE_ROOM,
                       say(teller, "%s has a new support, %s.", teller->x_is_a, teller->y_is_b)),
            resume};
    }
    IntArray lost = removed_since(teller, step->first);
    if (lost.count > 0) {
        return (Narration){say(teller, "%s loses %s: %s = %s has gone, and no support follows it.",
                               teller->x, teller->a, teller->y, old),
                           tell_consequence(teller, &lost)};
    }
    return (Narration){
        say(teller, "%s has lost its support, %s = %s.", teller->x_is_a, teller->y, old), resume};
}
