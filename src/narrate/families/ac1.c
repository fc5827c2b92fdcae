/* The sentences of AC-1, which revises every arc in each pass. */
#include "narrate/families.h"

static const char *tell_purpose_of_pass(const NarrationContext *context) {
    if (context->step->opener.subject > 1) {
        return "The last pass removed something. With no record of which arcs that affects, AC-1 "
               "revises them all again.";
    }
    return context->state->depth > 0
               ? "With no record of which arcs this choice affects, AC-1 revises them all."
               : tell_meaning_of_arcs(context);
}

static Narration tell_step(const NarrationContext *context) {
    Event event = context->step->opener;
    if (event.kind != EVENT_PASS) {
        return tell_arc_step(context);
    }
    const char *arcs = tell_count(context, context->problem->arcs.count, "arc");
    return tell(context, "Pass %d begins, with %s to revise.\n%s", event.subject, arcs,
                tell_purpose_of_pass(context));
}

static const char *tell_why_next(const NarrationContext *context) {
    (void)context;
    return "is next in this pass";
}

static const char *tell_follow_up(const NarrationContext *context) {
    (void)context;
    return "A domain has changed, which calls for another whole pass after this one.";
}

const FamilyWording PASSES_WORDING = {
    .tell_step = tell_step,
    .tell_why_next = tell_why_next,
    .tell_follow_up = tell_follow_up,
    .after_no_removal = "",
    .counts_arcs = true,
};
