/* The sentences of AC-3 and its variants, which keep a queue of arcs. */
#include "narrate/families.h"

const char *tell_queue_choice(const Teller *teller) {
    static const char *const choices[ORDER_COUNT] = {
        [ORDER_FIFO] = "is taken from the front of the queue",
        [ORDER_STACK] = "is taken from the back of the queue",
        [ORDER_SMALLEST] = "is next: none waiting points to a smaller domain",
        [ORDER_RANDOM] = "is drawn from the queue at random"};
    return choices[teller->options.order];
}

Narration tell_requeue(const Teller *teller) {
    const Step *step = teller->step;
    EventArray events = events_in_step(teller, EVENTS(EVENT_REQUEUE));
    bool *named = ARENA_NEW(teller->arena, bool, teller->problem->variables.count);
    TextArray arcs = {0};
    TextArray neighbours = {0};
    for (int i = 0; i < events.count; i++) {
        int z = teller->problem->arcs.items[events.items[i].subject].x;
        ARRAY_PUSH(teller->arena, &arcs, tell_arc(teller, events.items[i].subject));
        if (!named[z]) {
            named[z] = true;
            ARRAY_PUSH(teller->arena, &neighbours, variable_name(teller->problem, z));
        }
    }
    IntArray lost = removed_since(teller, step->heading_at);
    const char *risk =
        say(teller, "Values of %s may have relied on %s", tell_some(teller, &neighbours),
            lost.count == 1 ? tell_assignment(teller, step->x, lost.items[0])
                            : say(teller, "what {X} lost"));
    const char *return_of = say(teller, "%s %s back in the queue", tell_some(teller, &arcs),
                                arcs.count == 1 ? "goes" : "go");
    const char *headline = say(teller, "{X} has shrunk, so %s.", return_of);
    if (step->grain == GRAIN_ARC) {
        return (Narration){headline, say(teller, "%s, so %s.", risk, return_of)};
    }
    const char *spared =
        teller->is_wide ? say(teller, "The other arcs to {Y} have lost no support")
                        : say(teller, "The reverse arc %s is not affected: it has lost no support",
                              tell_arc(teller, arc_reverse(step->arc)));
    return (Narration){headline, say(teller, "%s. %s.", risk, spared)};
}

static const char *tell_nothing_queued(const Teller *teller) {
    const Step *step = teller->step;

    const IntArray *into_x = &teller->problem->arcs_into[step->x];
    int others = 0;
    for (int i = 0; i < into_x->count; i++) {
        others += !arcs_are_siblings(teller->problem, into_x->items[i], step->arc);
    }
    if (others > 0) {
        return say(teller,
                   "Nothing is queued again: the %s that this may affect %s in the queue already.",
                   others == 1 ? "one arc" : "arcs", others == 1 ? "is" : "are");
    }
    if (teller->is_wide) {
        return say(teller, "Nothing is queued again: only {Y} links {X} to others, and none of its "
                           "supports used what {X} lost.");
    }
    return say(
        teller,
        "Nothing is queued again: only %s points to {X}, and {Y} did not rely on what {X} lost.",
        tell_arc(teller, arc_reverse(step->arc)));
}

static const char *tell_follow_up(const Teller *teller) {
    if (step_has(teller->step, EVENTS(EVENT_REQUEUE))) {
        return tell_requeue(teller).detail;
    }
    return teller->step->concludes ? tell_nothing_queued(teller) : NULL;
}

static Narration tell_step(const Teller *teller) {
    int arcs = teller->problem->arcs.count;
    if (teller->step->opener.kind == EVENT_QUEUE_ALL) {
        return (Narration){
            arcs == 2 ? "Both arcs join the queue."
                      : say(teller, "All %s join the queue.", tell_count(teller, arcs, "arc")),
            tell_meaning_of_arcs(teller)};
    }
    return teller->step->opener.kind == EVENT_REQUEUE ? tell_requeue(teller)
                                                      : tell_arc_step(teller);
}

const FamilyWording ARC_QUEUE_WORDING = {
    .tell_step = tell_step,
    .tell_why_next = tell_queue_choice,
    .tell_follow_up = tell_follow_up,
    .after_no_removal = ", so nothing is queued again",
    .counts_arcs = true,
};
