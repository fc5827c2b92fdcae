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
        return (Narration){say(teller, "Setting up {arc}: each value of {X} %s in {Y}.",
                               counting ? "counts its supports" : "seeks one support"),
                           say(teller, "A value and its support must %s. %s", rule,
                               counting
                                   ? "Every pair is checked now, so propagation needs no checks."
                                   : "Each scan stops at the first support that it finds.")};
    }
    if (teller->lost.count > 0) {
        return tell_losses(teller);
    }
    return (Narration){
        say(teller, "{arc} is set up: every value of {X} has a support in {Y}."),
        say(teller, "This took {checks}, and stored %s in the lists of {Y}.",
            tell_count(teller, step_count(step, EVENTS(ANY_LIST_WRITE)), "support"))};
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
            ARRAY_PUSH(teller->arena, &values, tell_assignment(teller, x, a));
        }
    }
    return values;
}

static TextArray values_in_step(const Teller *teller, EventSet kinds) {
    EventArray events = events_in_step(teller, kinds);
    return values_of(teller, &events);
}

/* A counter above 0 may still count removed values, and a stored support need not have been the
 * last to go. So these sentences promise no support, and name only the value at hand. */
static Narration tell_outcome(const Teller *teller) {
    TextArray told = values_in_step(teller, EVENTS(EVENT_DECREMENT, EVENT_LOSE_SUPPORT));
    TextArray lost = values_in_step(teller, EVENTS(EVENT_REMOVE));
    if (told.count == 0) {
        return (Narration){say(teller, "{Y=b} is taken from the queue, and nothing changes."),
                           "Every value in its support list has gone already."};
    }
    const char *names = tell_some(teller, &told);
    const char *losses =
        say(teller, "%s %s", tell_some(teller, &lost), lost.count == 1 ? "goes" : "go");
    if (teller->algorithm->memory != MEMORY_COUNTERS) {
        return (Narration){
            lost.count == 0 ? say(teller, "Losing {Y=b} removes nothing: new supports are found.")
                            : say(teller, "%s: no support is left after {Y=b}.", losses),
            say(teller,
                "{Y=b} left the queue, so %s sought a support after it. This took {checks}.",
                names)};
    }
    const char *work =
        say(teller, "{Y=b} left the queue, so the %s of %s fell by 1. This took no checks.",
            step_count(teller->step, EVENTS(EVENT_DECREMENT)) == 1 ? "counter" : "counters", names);
    if (lost.count == 0) {
        return (Narration){say(teller, "Losing {Y=b} brings no counter down to 0."), work};
    }
    return (Narration){
        say(teller, "%s: {Y=b} was %s last support.", losses, lost.count == 1 ? "its" : "their"),
        work};
}

static Narration tell_propagation(const Teller *teller) {
    const Step *step = teller->step;
    IntArray list = history_of_standing_list(teller->playback, step->y, step->b, teller->arena);
    if (list.count == 0) {
        return (Narration){say(teller, "{Y=b} is taken from the queue: nothing relied on it."),
                           "Its support list is empty, so there is nothing to do."};
    }
    if (step->grain == GRAIN_ARC) {
        return tell_outcome(teller);
    }
    EventArray entries = {0};
    for (int i = 0; i < list.count; i++) {
        ARRAY_PUSH(teller->arena, &entries, event_at(teller, list.items[i]));
    }
    TextArray dependants = values_of(teller, &entries);
    return (Narration){say(teller, "{Y=b} is taken from the queue: %s relied on it.",
                           tell_count(teller, dependants.count, "value")),
                       say(teller, "Its support list holds %s%s. No other value is looked at.",
                           tell_some(teller, &dependants),
                           dependants.count < list.count ? ", with an entry for each arc" : "")};
}

/* A counter lags behind the domain, until the queue has caught up with every removal. */
static const char *tell_what_is_counted(const Teller *teller, int counter) {
    const Step *step = teller->step;
    if (counter == 0) {
        return say(teller, "{Y=b} was its last support.");
    }
    int queued = counter - current_supports(teller->state, step->arc, step->a, teller->arena).count;
    if (queued > 0) {
        return say(teller,
                   "{Y=b} was one of its supports. {X=a} stays for now: the counter still includes "
                   "%s from the queue.",
                   tell_count(teller, queued, "removed value"));
    }
    return say(teller, "{Y=b} was one of its supports. The counter is above 0, so {X=a} stays. "
                       "This took no checks.");
}

static Narration tell_decrement(const Teller *teller) {
    int left = teller->state->counter[slot_id(teller->problem, teller->step->arc, teller->step->a)];
    const char *fall = say(teller, "counter on {arc} falls from %d to %d", left + 1, left);
    const char *counted = tell_what_is_counted(teller, left);
    if (teller->lost.count > 0) {
        const char *consequence = tell_consequence(teller);
        return (Narration){
            say(teller, "{X} loses {a}: its %s.", fall),
            or_shorter(say(teller, "%s %s", counted, consequence), DETAIL_ROOM, consequence)};
    }
    return (Narration){say(teller, "For {X=a}, the %s.", fall), counted};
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

static const char *tell_follow_up(const Teller *teller) {
    if (teller->lost.count != 1) {
        return "They join the queue, as other values may have relied on them.";
    }
    return say(teller, "%s joins the queue, as other values may have relied on it.",
               tell_assignment(teller, teller->step->x, teller->lost.items[0]));
}

const FamilyWording VALUE_QUEUE_WORDING = {
    .tell_step = tell_step,
    .tell_follow_up = tell_follow_up,
    .counts_arcs = true,
};
