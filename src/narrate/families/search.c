/* The sentences of forward checking, which revises arcs inside a node with no algorithm. */
#include "narrate/families.h"

static const char *tell_why_next(const NarrationContext *context) {
    return say(context, context->is_wide ? "is next: only {X} is still unassigned there"
                                         : "is next: {X} is an unassigned neighbour");
}

static const char *tell_follow_up(const NarrationContext *context) {
    (void)context;
    return "Forward checking has no queue, so it does not follow this up.";
}

const FamilyWording SEARCH_WORDING = {
    .tell_step = tell_arc_step,
    .tell_why_next = tell_why_next,
    .tell_follow_up = tell_follow_up,
    .after_no_removal = "",
};
