/* Why values are removed on an arc, and what that leads to. */
#include "narrate/teller.h"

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
    return say(teller, "no value %s %s satisfies %s", has_shrunk ? "left in" : "of", teller->y,
               formula);
}

const char *tell_losses(const Teller *teller, const IntArray *lost) {
    const char *loss =
        say(teller, "%s loses %s", teller->x, tell_values_of(teller, teller->step->x, lost));
    const char *plain =
        say(teller, "%s: %s no support %s%s.", loss, lost->count == 1 ? "it has" : "they have",
            teller->has_struck_pairs ? "left " : "", teller->where);
    const char *reason = lost->count == 1 ? tell_unsatisfied(teller, lost->items[0]) : NULL;
    return reason ? or_shorter(say(teller, "%s: %s.", loss, reason), HEADLINE_ROOM, plain) : plain;
}

static const char *tell_nothing_queued(const Teller *teller) {
    const Step *step = teller->step;
    if (teller->algorithm->agenda == AGENDA_PATHS) {
        return "Nothing is queued: any arc or path that this may affect is waiting already.";
    }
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

/* NULL if nothing follows within this step. */
static const char *tell_follow_up(const Teller *teller, const IntArray *lost) {
    const Step *step = teller->step;
    if (teller->looks_once) {
        return "Forward checking has no queue, so it does not follow this up.";
    }
    if (teller->algorithm->agenda == AGENDA_VALUES) {
        return lost->count == 1
                   ? say(teller, "%s joins the queue, as other values may have relied on it.",
                         phrase_assignment(teller->arena, teller->problem, step->x, lost->items[0]))
                   : "They join the queue, as other values may have relied on them.";
    }
    if (teller->algorithm->agenda == AGENDA_PASS) {
        return "A domain has changed, which calls for another whole pass after this one.";
    }
    if (step_has(step, EVENTS(EVENT_REQUEUE) | EVENTS(EVENT_QUEUE_PATH))) {
        return tell_requeue(teller).detail;
    }
    return step->concludes ? tell_nothing_queued(teller) : NULL;
}

const char *tell_consequence(const Teller *teller, const IntArray *lost) {
    bool in_node = teller->state->depth > 0;
    if (teller->state->size[teller->step->x] == 0) {
        return say(teller, "%s has no values left%s.", teller->x,
                   in_node ? ", under the present choices" : "");
    }
    const char *follow_up = tell_follow_up(teller, lost);
    if (!follow_up) {
        return say(teller, "A value with no support %s cannot be part of any solution%s.",
                   teller->where, in_node ? " that agrees with the present choices" : "");
    }
    return in_node ? or_shorter(say(teller, "%s The loss holds only under the present choices.",
                                    follow_up),
                                DETAIL_ROOM, follow_up)
                   : follow_up;
}
