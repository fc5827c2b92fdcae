/* The sentences of AC-1, which revises every arc in each pass. */
#include "narrate/families.h"

static const char *tell_purpose_of_pass(const Teller *teller) {
    if (teller->step->opener.subject > 1) {
        return "The last pass removed something. With no record of which arcs that affects, AC-1 "
               "revises them all again.";
    }
    return teller->state->depth > 0
               ? "With no record of which arcs this choice affects, AC-1 revises them all."
               : tell_meaning_of_arcs(teller);
}

static Narration tell_step(const Teller *teller) {
    Event event = teller->step->opener;
    if (event.kind != EVENT_PASS) {
        return tell_arc_step(teller);
    }
    const char *arcs = tell_count(teller, teller->problem->arcs.count, "arc");
    return (Narration){say(teller, "Pass %d begins, with %s to revise.", event.subject, arcs),
                       tell_purpose_of_pass(teller)};
}

static const char *tell_why_next(const Teller *teller) {
    (void)teller;
    return "is next in this pass";
}

static const char *tell_follow_up(const Teller *teller) {
    (void)teller;
    return "A domain has changed, which calls for another whole pass after this one.";
}

const FamilyWording PASSES_WORDING = {
    .tell_step = tell_step,
    .tell_why_next = tell_why_next,
    .tell_follow_up = tell_follow_up,
    .after_no_removal = "",
    .counts_arcs = true,
};
