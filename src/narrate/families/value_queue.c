/* The sentences of AC-4 and AC-6, which set up each arc and then propagate removed values. */
#include "narrate/families.h"

#include "events/operands.h"
#include "replay/explain.h"
#include "replay/history.h"

static Narration tell_set_up(const Teller *teller) {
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
            phrase_count(teller->arena, step_count(step, EVENTS(ANY_LIST_WRITE)), "support"),
            teller->y)};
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
    TextArray told = values_in_step(teller, EVENTS(EVENT_DECREMENT, EVENT_LOSE_SUPPORT));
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

static Narration tell_propagation(const Teller *teller) {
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

/* A counter lags behind the domain, until the queue has caught up with every removal. */
static const char *tell_what_is_counted(const Teller *teller, int counter) {
    const Step *step = teller->step;
    if (counter == 0) {
        return say(teller, "%s was its last support.", teller->y_is_b);
    }
    int queued = counter - current_supports(teller->state, step->arc, step->a, teller->arena).count;
    if (queued > 0) {
        return say(teller,
                   "%s was one of its supports. %s stays for now: the counter still includes %s "
                   "from the queue.",
                   teller->y_is_b, teller->x_is_a,
                   phrase_count(teller->arena, queued, "removed value"));
    }
    return say(
        teller,
        "%s was one of its supports. The counter is above 0, so %s stays. This took no checks.",
        teller->y_is_b, teller->x_is_a);
}

static Narration tell_decrement(const Teller *teller) {
    int left = teller->state->counter[slot_id(teller->problem, teller->step->arc, teller->step->a)];
    const char *fall =
        say(teller, "counter on %s falls from %d to %d", teller->arc, left + 1, left);
    const char *counted = tell_what_is_counted(teller, left);
    IntArray lost = removed_since(teller, teller->step->first);
    if (lost.count > 0) {
        const char *consequence = tell_consequence(teller, &lost);
        return (Narration){
            say(teller, "%s loses %s: its %s.", teller->x, teller->a, fall),
            or_shorter(say(teller, "%s %s", counted, consequence), DETAIL_ROOM, consequence)};
    }
    return (Narration){say(teller, "For %s, the %s.", teller->x_is_a, fall), counted};
}

static Narration tell_step(const Teller *teller) {
    switch (teller->step->opener.kind) {
    case EVENT_SET_UP:
        return tell_set_up(teller);
    case EVENT_PROPAGATE:
        return tell_propagation(teller);
    case EVENT_DECREMENT:
        return tell_decrement(teller);

    default:
        return tell_arc_step(teller);
    }
}

static const char *tell_follow_up(const Teller *teller, const IntArray *lost) {
    return lost->count == 1
               ? say(teller, "%s joins the queue, as other values may have relied on it.",
                     phrase_assignment(teller->arena, teller->problem, teller->step->x,
                                       lost->items[0]))
               : "They join the queue, as other values may have relied on them.";
}

const FamilyWording VALUE_QUEUE_WORDING = {
    .tell_step = tell_step,
    .tell_follow_up = tell_follow_up,
    .counts_arcs = true,
};
