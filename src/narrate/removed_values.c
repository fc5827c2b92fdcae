/* The large steps of AC-4 and AC-6: setting up an arc, and propagating a removed value. */
#include "narrate/teller.h"

#include "events/operands.h"
#include "replay/history.h"

Narration tell_set_up(const Teller *teller) {
    const Step *step = teller->step;
    bool counting = teller->algorithm->memory == MEMORY_COUNTERS;
    if (step->grain != GRAIN_ARC) {
        const char *rule =
            arc_is_agreement(teller->problem, step->arc)
                ? "agree"
                : say(teller, "satisfy %s", phrase_rule(teller->arena, teller->problem, step->arc));
        return (Narration){
            say(teller, "Setting up %s: each value of %s %s in %s.", teller->arc, teller->x,
                counting ? "counts its supports" : "seeks one support", teller->y),
            say(teller, "A value and its support must %s. %s", rule,
                counting ? "Every pair is checked now, so propagation needs no checks."
                         : "Each scan stops at the first support that it finds.")};
    }
    IntArray lost = removed_since(teller, step->first);
    if (lost.count > 0) {
        return (Narration){tell_losses(teller, &lost), tell_consequence(teller, &lost)};
    }
    return (Narration){
        say(teller, "%s is set up: every value of %s has a support in %s.", teller->arc, teller->x,
            teller->y),
        say(teller, "This took %s, and stored %s in the lists of %s.", tell_checks(teller),
            phrase_count(teller->arena, step_count(step, LISTING_EVENTS), "support"), teller->y)};
}

/* The values that some events are about. One that relies on a support through two separate edges
 * has an event for each, and is named once. */
static TextArray values_of(const Teller *teller, const EventArray *events) {
    const Problem *problem = teller->problem;
    bool *named = ARENA_NEW(teller->arena, bool, problem->value_count);
    TextArray values = {0};
    for (int i = 0; i < events->count; i++) {
        int x = event_x(problem, events->items[i]);
        int a = events->items[i].a;
        if (!named[value_id(problem, x, a)]) {
            named[value_id(problem, x, a)] = true;
            ARRAY_PUSH(teller->arena, &values, phrase_assignment(teller->arena, problem, x, a));
        }
    }
    return values;
}

static TextArray values_in_step(const Teller *teller, EventSet kinds) {
    EventArray events = step_events(teller->step, teller->step->first, kinds, teller->arena);
    return values_of(teller, &events);
}

/* A counter above 0 may still count removed values, so it is no promise of a support. */
static Narration tell_count_down(const Teller *teller, const char *told, const TextArray *lost) {
    bool one = step_count(teller->step, EVENTS(EVENT_DECREMENT)) == 1;
    const char *work =
        say(teller, "%s left the queue, so the %s of %s fell by 1. This took no checks.",
            teller->y_is_b, one ? "counter" : "counters", told);
    if (lost->count == 0) {
        return (Narration){say(teller, "Losing %s brings no counter down to 0.", teller->y_is_b),
                           work};
    }
    return (Narration){say(teller, "%s %s: %s was %s last support.", tell_some(teller, lost),
                           lost->count == 1 ? "goes" : "go", teller->y_is_b,
                           lost->count == 1 ? "its" : "their"),
                       work};
}

/* The stored support need not have been the last to go: later ones may still be in the queue. */
static Narration tell_searches(const Teller *teller, const char *told, const TextArray *lost) {
    const char *work =
        say(teller, "%s left the queue, so %s sought a support after it. This took %s.",
            teller->y_is_b, told, tell_checks(teller));
    if (lost->count == 0) {
        return (Narration){
            say(teller, "Losing %s removes nothing: new supports are found.", teller->y_is_b),
            work};
    }
    return (Narration){say(teller, "%s %s: no support is left after %s.", tell_some(teller, lost),
                           lost->count == 1 ? "goes" : "go", teller->y_is_b),
                       work};
}

static Narration tell_outcome(const Teller *teller) {
    TextArray told = values_in_step(teller, EVENTS(EVENT_DECREMENT) | EVENTS(EVENT_LOSE_SUPPORT));
    TextArray lost = values_in_step(teller, EVENTS(EVENT_REMOVE));
    if (told.count == 0) {
        return (Narration){
            say(teller, "%s is taken from the queue, and nothing changes.", teller->y_is_b),
            "Every value in its support list has gone already."};
    }
    const char *names = tell_some(teller, &told);
    return teller->algorithm->memory == MEMORY_COUNTERS ? tell_count_down(teller, names, &lost)
                                                        : tell_searches(teller, names, &lost);
}

Narration tell_propagation(const Teller *teller) {
    const Step *step = teller->step;
    IntArray list = history_of_standing_list(step->playback, step->y, step->b, teller->arena);
    if (list.count == 0) {
        return (Narration){
            say(teller, "%s is taken from the queue: nothing relied on it.", teller->y_is_b),
            "Its support list is empty, so there is nothing to do."};
    }
    if (step->grain == GRAIN_ARC) {
        return tell_outcome(teller);
    }
    EventArray entries = {0};
    for (int i = 0; i < list.count; i++) {
        ARRAY_PUSH(teller->arena, &entries, log_at(&step->playback->log, list.items[i]));
    }
    TextArray dependants = values_of(teller, &entries);
    return (Narration){say(teller, "%s is taken from the queue: %s relied on it.", teller->y_is_b,
                           phrase_count(teller->arena, dependants.count, "value")),
                       say(teller, "Its support list holds %s%s. No other value is looked at.",
                           tell_some(teller, &dependants),
                           dependants.count < list.count ? ", with an entry for each arc" : "")};
}
