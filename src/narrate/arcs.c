/* Steps about whole arcs: queueing them, and revising them. */
#include "narrate/teller.h"

static const char *tell_meaning_of_arcs(const Teller *teller) {
    const Problem *problem = teller->problem;
    int arc = problem->wide.count > 0 ? 2 * problem->edges.count : 0;
    return say(teller, "%s. Revising %s removes the values of %s that have no support in %s.",
               problem->wide.count > 0 ? "Each variable of a wide constraint has an arc to it"
                                       : "Each edge has an arc each way",
               phrase_arc(teller->arena, problem, arc),
               variable_name(problem, problem->arcs.items[arc].x),
               phrase_arc_target(teller->arena, problem, arc));
}

static Narration tell_first_paths(const Teller *teller) {
    int arcs = teller->step->opener.subject;
    int paths = step_count(teller->step, EVENTS(EVENT_QUEUE_PATH));
    if (arcs == 0) {
        return (Narration){"No arc or path joins the queue.",
                           "No constraint links two variables, so there is nothing to revise."};
    }
    return (Narration){say(teller, "The queue starts with %s and %s.",
                           phrase_count(teller->arena, arcs, "arc"),
                           paths == 0 ? "no paths" : phrase_count(teller->arena, paths, "path")),
                       "Arcs go first. A path is two variables and a third, and matters only if "
                       "both have a constraint with the third."};
}

static const char *tell_purpose_of_pass(const Teller *teller) {
    if (teller->step->opener.subject > 1) {
        return "The last pass removed something. With no record of which arcs that affects, AC-1 "
               "revises them all again.";
    }
    return teller->state->depth > 0
               ? "With no record of which arcs this choice affects, AC-1 revises them all."
               : tell_meaning_of_arcs(teller);
}

Narration tell_agenda(const Teller *teller) {
    if (teller->algorithm->agenda == AGENDA_PATHS) {
        return tell_first_paths(teller);
    }
    int count = teller->problem->arcs.count;
    const char *arcs = phrase_count(teller->arena, count, "arc");
    Event event = teller->step->opener;
    if (event.kind == EVENT_QUEUE_ALL) {
        return (Narration){count == 2 ? "Both arcs join the queue."
                                      : say(teller, "All %s join the queue.", arcs),
                           tell_meaning_of_arcs(teller)};
    }
    return (Narration){say(teller, "Pass %d begins, with %s to revise.", event.subject, arcs),
                       tell_purpose_of_pass(teller)};
}

static const char *tell_choice(const Teller *teller) {
    static const char *const choices[ORDER_COUNT] = {
        [ORDER_FIFO] = "is taken from the front of the queue",
        [ORDER_STACK] = "is taken from the back of the queue",
        [ORDER_SMALLEST] = "is next: none waiting points to a smaller domain",
        [ORDER_RANDOM] = "is drawn from the queue at random"};
    if (teller->looks_once) {
        return say(teller,
                   teller->is_wide ? "is next: only %s is still unassigned there"
                                   : "is next: %s is an unassigned neighbour",
                   teller->x);
    }
    return teller->algorithm->agenda == AGENDA_PASS
               ? "is next in this pass"
               : choices[teller->step->playback->options.order];
}

Narration tell_revision(const Teller *teller) {
    const Step *step = teller->step;
    if (step->grain != GRAIN_ARC) {
        return (Narration){say(teller, "The arc %s %s.", teller->arc, tell_choice(teller)),
                           say(teller, "Each value of %s needs a support: %s %s.", teller->x,
                               teller->is_wide ? "values of the other variables"
                                               : say(teller, "a value of %s", teller->y),
                               tell_requirement(teller))};
    }
    IntArray lost = removed_since(teller, step->first);
    if (lost.count > 0) {
        return (Narration){tell_losses(teller, &lost), tell_consequence(teller, &lost)};
    }
    const char *cost = step_has(step, CHECK_EVENTS)
                           ? say(teller, "This took %s", tell_checks(teller))
                           : "The stored supports are all still there, so this took no checks";
    return (Narration){say(teller, "%s is consistent: every value of %s has a support in %s.",
                           teller->arc, teller->x, teller->y),
                       say(teller, "%s. Nothing is removed%s.", cost,
                           teller->algorithm->agenda == AGENDA_ARCS && !teller->looks_once
                               ? ", so nothing is queued again"
                               : "")};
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
    if (step_has(step, EVENTS(EVENT_QUEUE_PATH))) {
        Narration told = tell_path_queue(teller, say(teller, "%s has shrunk", teller->x));
        return (Narration){told.headline,
                           step->grain == GRAIN_ARC
                               ? say(teller, "Supports may have gone with what %s lost, so %s.",
                                     teller->x, tell_queued_work(teller))
                               : told.detail};
    }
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
