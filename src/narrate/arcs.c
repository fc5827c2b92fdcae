/* The steps of propagation that every family shares. */
#include "narrate/families.h"

const char *tell_meaning_of_arcs(const Teller *teller) {
    const Problem *problem = teller->problem;
    int arc = problem->wide.count > 0 ? 2 * problem->edges.count : 0;
    return say(teller, "%s. Revising %s removes the values of %s that have no support in %s.",
               problem->wide.count > 0 ? "Each variable of a wide constraint has an arc to it"
                                       : "Each edge has an arc each way",
               phrase_arc(teller->arena, problem, arc),
               variable_name(problem, problem->arcs.items[arc].x),
               phrase_arc_target(teller->arena, problem, arc));
}

static Narration tell_revision(const Teller *teller) {
    const Step *step = teller->step;
    if (step->grain != GRAIN_ARC) {
        return (Narration){
            say(teller, "The arc %s %s.", teller->arc, teller->wording->tell_why_next(teller)),
            say(teller, "Each value of %s needs a support: %s %s.", teller->x,
                teller->is_wide ? "values of the other variables"
                                : say(teller, "a value of %s", teller->y),
                tell_requirement(teller))};
    }
    IntArray lost = removed_since(teller, step->first);
    if (lost.count > 0) {
        return (Narration){tell_losses(teller, &lost), tell_consequence(teller, &lost)};
    }
    const char *cost = step_has(step, EVENTS(ANY_CHECK))
                           ? say(teller, "This took %s", tell_checks(teller))
                           : "The stored supports are all still there, so this took no checks";
    return (Narration){
        say(teller, "%s is consistent: every value of %s has a support in %s.", teller->arc,
            teller->x, teller->y),
        say(teller, "%s. Nothing is removed%s.", cost, teller->wording->after_no_removal)};
}

Narration tell_arc_step(const Teller *teller) {
    const Step *step = teller->step;
    switch (step->opener.kind) {
    case EVENT_UNARY:
    case EVENT_UNARY_KEEP:
    case EVENT_UNARY_REMOVE:
        return tell_unary(teller);
    case EVENT_REVISE:
        return tell_revision(teller);
    case EVENT_LOSE_SUPPORT:
        return tell_lost_support(teller);
    case EVENT_FIXPOINT:
        return tell_fixpoint(teller);
    case EVENT_WIPEOUT:
        return tell_wipeout(teller);
    default:
        return step->grain == GRAIN_CHECK && step_has(step, EVENTS(ANY_CHECK)) ? tell_check(teller)
                                                                               : tell_fate(teller);
    }
}
