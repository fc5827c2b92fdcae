/* Steps about one value: a single check, or whether it stays. */
#include "narrate/teller.h"

#include "replay/word_checks.h"

static int counter_of(const Teller *teller) {
    return teller->state->counter[slot_id(teller->problem, teller->step->arc, teller->step->a)];
}

static const char *tell_stored(const Teller *teller) {
    return say(teller, "One support is enough, so it is stored. If {Y=b} goes, the scan on {arc} "
                       "resumes after it.");
}

static const char *tell_after_check(const Teller *teller, bool holds) {
    if (step_has(teller->step, EVENTS(EVENT_COUNT))) {
        return say(
            teller,
            "The counter of {X=a} on {arc} rises to %d, and {X=a} joins the support list of {Y=b}.",
            counter_of(teller));
    }
    if (step_has(teller->step, EVENTS(EVENT_SUPPORT))) {
        return tell_stored(teller);
    }
    if (holds) {
        return say(teller, "One support is enough: {X=a} stays, and the scan stops.");
    }
    if (teller->memory == MEMORY_COUNTERS) {
        return say(teller, "The counter of {X=a} on {arc} stays at %d.", counter_of(teller));
    }
    return tell_next_candidate(teller);
}

/* Backtracking has no values to choose a support from: a check passes the node, or fails it. */
static Narration tell_past_check(const Teller *teller, bool holds) {
    const char *claim = say(teller, "{X=a} %s with {Y=b}", holds ? "agrees" : "clashes");
    const char *detail = "One clash is enough: this is a dead end, and no more is checked.";
    if (holds) {
        detail = teller->step->concludes
                     ? say(teller, "That was the last check, so {X=a} stands.")
                     : "More checks follow: the past choices are taken earliest first.";
    }
    return (Narration){tell_because(teller, claim, ": "), detail};
}

/* A sentence cannot begin with the bracket of a tuple. */
static const char *tell_candidate(const Teller *teller) {
    return teller->is_wide ? say(teller, "Tuple {Y=b}") : teller->y_is_b;
}

Narration tell_check(const Teller *teller) {
    if (is_checking_words(teller->playback)) {
        return tell_word_check(teller);
    }
    bool holds = step_has(teller->step, EVENTS(EVENT_CHECK_HOLDS));
    if (teller->looks_once && only_checks(teller->options)) {
        return tell_past_check(teller, holds);
    }
    const char *claim =
        say(teller, "%s %s {X=a}", tell_candidate(teller), holds ? "supports" : "does not support");
    return (Narration){tell_because(teller, claim, ": "), tell_after_check(teller, holds)};
}

static Narration tell_counted(const Teller *teller) {
    const Step *step = teller->step;
    int value = playback_step_at(teller->playback, GRAIN_VALUE, step->end);
    int first = playback_step_end(teller->playback, GRAIN_VALUE, value - 1);
    EventArray counted = step_events(step, first, EVENTS(EVENT_COUNT), teller->arena);
    IntArray supports = {0};
    for (int i = 0; i < counted.count; i++) {
        ARRAY_PUSH(teller->arena, &supports, counted.items[i].b);
    }
    const char *count =
        say(teller, "{X=a} has %s {where}", tell_count(teller, supports.count, "support"));
    const char *names = phrase_values(teller->arena, teller->problem, step->y, &supports);
    return (Narration){or_shorter(say(teller, "%s, namely %s.", count, names), HEADLINE_ROOM,
                                  say(teller, "%s.", count)),
                       say(teller,
                           "Its counter on {arc} is %d, and {X=a} is in the support list of %s.",
                           supports.count,
                           supports.count == 1 ? tell_assignment(teller, step->y, supports.items[0])
                                               : "each of them")};
}

Narration tell_fate(const Teller *teller) {
    const Step *step = teller->step;
    if (step->opener.kind == EVENT_SKIP) {
        return (Narration){say(teller, "{X=a} relied on {Y=b}, but has already gone."),
                           "Its entry in the support list is skipped."};
    }
    if (step->opener.kind == EVENT_STILL_SUPPORTED) {
        return (Narration){say(teller, "{X=a} stays: its stored support, {Y=b}, is still there."),
                           "Seeing that a stored support is still in its domain takes no check."};
    }
    if (teller->lost.count > 0) {
        return tell_losses(teller);
    }
    if (teller->memory == MEMORY_COUNTERS) {
        return tell_counted(teller);
    }
    const char *headline =
        tell_because(teller, say(teller, "{X=a} stays: {Y=b} supports it"), ", as ");
    if (step_has(step, EVENTS(EVENT_SUPPORT))) {
        return (Narration){headline, tell_stored(teller)};
    }
    if (is_checking_words(teller->playback)) {
        return (Narration){headline, tell_word_search(teller)};
    }
    return (Narration){headline,
                       say(teller, "Finding it took {checks}. The support is not remembered: any "
                                   "later revision scans from the start.")};
}

Narration tell_lost_support(const Teller *teller) {
    const Step *step = teller->step;
    const char *old = value_text(teller->problem, step->y, step->opener.b);
    const char *resume =
        say(teller, "Nothing before %s in {Y} can support {X=a}, so the scan resumes after %s.",
            old, old);
    if (step_has(step, EVENTS(EVENT_SUPPORT))) {
        return (Narration){
            or_shorter(say(teller, "The support of {X=a} moves on, from {Y} = %s to {Y=b}.", old),
                       HEADLINE_ROOM, say(teller, "{X=a} has a new support, {Y=b}.")),
            resume};
    }
    if (teller->lost.count > 0) {
        return (Narration){
            say(teller, "{X} loses {a}: {Y} = %s has gone, and no support follows it.", old),
            tell_consequence(teller)};
    }
    return (Narration){say(teller, "{X=a} has lost its support, {Y} = %s.", old), resume};
}
