/* The sentences of AC-3 and its variants, which keep a queue of arcs. */
#include "narrate/families.h"

const char *tell_queue_choice(const Teller *teller) {
    static const char *const choices[ORDER_COUNT] = {
        [ORDER_FIFO] = "is taken from the front of the queue",
        [ORDER_STACK] = "is taken from the back of the queue",
        [ORDER_SMALLEST] = "is next: none waiting points to a smaller domain",
        [ORDER_RANDOM] = "is drawn from the queue at random"};
    return choices[teller->options->order];
}

/* The arcs that the step queues again, and the variables that they start from. */
typedef struct {
    TextArray arcs, neighbours;
} Requeued;

static Requeued requeued_in_step(const Teller *teller) {
    Arena *arena = teller->arena;
    const Problem *problem = teller->problem;
    EventArray events =
        step_events(teller->step, teller->step->first, EVENTS(EVENT_REQUEUE), arena);
    bool *named = ARENA_NEW(arena, bool, problem->variables.count);
    Requeued requeued = {0};
    for (int i = 0; i < events.count; i++) {
        int z = problem->arcs.items[events.items[i].subject].x;
        ARRAY_PUSH(arena, &requeued.arcs, phrase_arc(arena, problem, events.items[i].subject));
        if (!named[z]) {
            named[z] = true;
            ARRAY_PUSH(arena, &requeued.neighbours, variable_name(problem, z));
        }
    }
    return requeued;
}

Narration tell_requeue(const Teller *teller) {
    Arena *arena = teller->arena;
    const Step *step = teller->step;

    Requeued requeued = requeued_in_step(teller);
    IntArray lost = removed_since(teller, step->heading_at);
    const char *risk =
        say(teller, "Values of %s may have relied on %s", tell_some(teller, &requeued.neighbours),
            lost.count == 1 ? phrase_assignment(arena, teller->problem, step->x, lost.items[0])
                            : say(teller, "what %s lost", teller->x));
    const char *return_of =
        say(teller, "%s %s back in the queue", tell_some(teller, &requeued.arcs),
            requeued.arcs.count == 1 ? "goes" : "go");
    const char *headline = say(teller, "%s has shrunk, so %s.", teller->x, return_of);
    if (step->grain == GRAIN_ARC) {
        return (Narration){headline, say(teller, "%s, so %s.", risk, return_of)};
    }
    const char *spared =
        teller->is_wide ? say(teller, "The other arcs to %s have lost no support", teller->y)
                        : say(teller, "The reverse arc %s is not affected: it has lost no support",
                              phrase_arc(arena, teller->problem, arc_reverse(step->arc)));
    return (Narration){headline, say(teller, "%s. %s.", risk, spared)};
}

static const char *tell_nothing_queued(const Teller *teller) {
    const Step *step = teller->step;

    int others = teller->problem->arcs_into[step->x].count;
    for (int i = 0; i < teller->problem->arcs_into[step->x].count; i++) {
        others -= arcs_are_siblings(teller->problem, teller->problem->arcs_into[step->x].items[i],
                                    step->arc);
    }
    if (others > 0) {
        return say(teller,
                   "Nothing is queued again: the %s that this may affect %s in the queue already.",
                   others == 1 ? "one arc" : "arcs", others == 1 ? "is" : "are");
    }
    if (teller->is_wide) {
        return say(teller,
                   "Nothing is queued again: only %s links %s to others, and none of its supports "
                   "used what %s lost.",
                   teller->y, teller->x, teller->x);
    }
    return say(
        teller,
        "Nothing is queued again: only %s points to %s, and %s did not rely on what %s lost.",
        phrase_arc(teller->arena, teller->problem, arc_reverse(step->arc)), teller->x, teller->y,
        teller->x);
}

static const char *tell_follow_up(const Teller *teller, const IntArray *lost) {
    (void)lost;
    if (step_has(teller->step, EVENTS(EVENT_REQUEUE))) {
        return tell_requeue(teller).detail;
    }
    return teller->step->concludes ? tell_nothing_queued(teller) : NULL;
}

static Narration tell_step(const Teller *teller) {
    int arcs = teller->problem->arcs.count;
    if (teller->step->opener.kind == EVENT_QUEUE_ALL) {
        return (Narration){arcs == 2 ? "Both arcs join the queue."
                                     : say(teller, "All %s join the queue.",
                                           phrase_count(teller->arena, arcs, "arc")),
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
