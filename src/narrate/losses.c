/* Why values are removed on an arc, and what that leads to. */
#include "narrate/families.h"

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

const char *tell_consequence(const Teller *teller, const IntArray *lost) {
    bool in_node = teller->state->depth > 0;
    if (teller->state->size[teller->step->x] == 0) {
        return say(teller, "%s has no values left%s.", teller->x,
                   in_node ? ", under the present choices" : "");
    }
    const char *follow_up = teller->wording->tell_follow_up(teller, lost);
    if (!follow_up) {
        return say(teller, "A value with no support %s cannot be part of any solution%s.",
                   teller->where, in_node ? " that agrees with the present choices" : "");
    }
    return in_node ? or_shorter(say(teller, "%s The loss holds only under the present choices.",
                                    follow_up),
                                DETAIL_ROOM, follow_up)
                   : follow_up;
}
