/* The steps of propagation that every family shares. */
#include "narrate/families.h"

const char *tell_meaning_of_arcs(const Teller *teller) {
    const Problem *problem = teller->problem;
    int arc = problem->wide.count > 0 ? 2 * problem->edges.count : 0;
    return say(teller, "%s. Revising %s removes the values of %s that have no support in %s.",
               problem->wide.count > 0 ? "Each variable of a wide constraint has an arc to it"
                                       : "Each edge has an arc each way",
               tell_arc(teller, arc), variable_name(problem, problem->arcs.items[arc].x),
               phrase_arc_target(teller->arena, problem, arc));
}

/* "no value of Y satisfies 4 < Y", or NULL if no formula would be both short and true. */
static const char *tell_unsatisfied(const Teller *teller, int a) {
    const Step *step = teller->step;
    const char *formula = phrase_edge_with(teller->arena, teller->problem, step->arc, a, NONE);
    if (!formula || teller->has_struck_pairs) {
        return NULL;
    }
    if (teller->is_wide) {
        return say(teller, "no values left satisfy %s", formula);
    }
    bool has_shrunk = teller->state->size[step->y] < domain_size(teller->problem, step->y);
    return say(teller, "no value %s {Y} satisfies %s", has_shrunk ? "left in" : "of", formula);
}

Narration tell_losses(const Teller *teller) {
    const IntArray *lost = &teller->lost;
    const char *loss = say(teller, "{X} loses %s", tell_values_of(teller, teller->step->x, lost));
    const char *plain =
        say(teller, "%s: %s no support %s{where}.", loss, lost->count == 1 ? "it has" : "they have",
            teller->has_struck_pairs ? "left " : "");
    const char *reason = lost->count == 1 ? tell_unsatisfied(teller, lost->items[0]) : NULL;
    const char *headline =
        reason ? or_shorter(say(teller, "%s: %s.", loss, reason), HEADLINE_ROOM, plain) : plain;
    return (Narration){headline, tell_consequence(teller)};
}

const char *tell_consequence(const Teller *teller) {
    bool in_node = teller->state->depth > 0;
    if (teller->state->size[teller->step->x] == 0) {
        return say(teller, "{X} has no values left%s.",
                   in_node ? ", under the present choices" : "");
    }
    const char *follow_up = teller->wording->tell_follow_up(teller);
    if (!follow_up) {
        return say(teller, "A value with no support {where} cannot be part of any solution%s.",
                   in_node ? " that agrees with the present choices" : "");
    }
    return in_node ? or_shorter(say(teller, "%s The loss holds only under the present choices.",
                                    follow_up),
                                DETAIL_ROOM, follow_up)
                   : follow_up;
}

/* What makes a value a support on the step's arc: "with which it satisfies X < Y". */
static const char *tell_requirement(const Teller *teller) {
    int arc = teller->step->arc;
    if (teller->has_struck_pairs) {
        return "with which it makes an allowed pair that is not struck out";
    }
    return arc_is_agreement(teller->problem, arc)
               ? "that agrees with it"
               : say(teller, "with which it satisfies %s",
                     phrase_rule(teller->arena, teller->problem, arc));
}

static Narration tell_revision(const Teller *teller) {
    const Step *step = teller->step;
    if (step->grain != GRAIN_ARC) {
        return (Narration){
            say(teller, "The arc {arc} %s.", teller->wording->tell_why_next(teller)),
            say(teller, "Each value of {X} needs a support: %s %s.",
                teller->is_wide ? "values of the other variables" : say(teller, "a value of {Y}"),
                tell_requirement(teller))};
    }
    if (teller->lost.count > 0) {
        return tell_losses(teller);
    }
    const char *cost = step_has(step, EVENTS(ANY_CHECK))
                           ? say(teller, "This took {checks}")
                           : "The stored supports are all still there, so this took no checks";
    return (Narration){
        say(teller, "{arc} is consistent: every value of {X} has a support in {Y}."),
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
