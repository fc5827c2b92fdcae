/* How propagation comes to rest, how a search finds a solution, and how a run ends. */
#include "narrate/families.h"
#include "replay/state.h"

static bool has_links(const Problem *problem) {
    return problem->wide.count > 0 ||
           (problem->edges.count > 0 && problem->edges.items[0].constraints.count > 0);
}

/* The lesson's own variables that have several values. */
static TextArray open_variables(const Teller *teller) {
    TextArray open = {0};
    for (int x = 0; x < visible_count(teller->problem); x++) {
        if (teller->state->size[x] > 1) {
            ARRAY_PUSH(teller->arena, &open, variable_name(teller->problem, x));
        }
    }
    return open;
}

/* "A and B still have more than one value", for at least one such variable. */
static const char *tell_open(const Teller *teller) {
    TextArray open = open_variables(teller);
    return say(teller, "%s still %s more than one value", tell_some(teller, &open),
               open.count == 1 ? "has" : "have");
}

/* "Solved: A = 1 and B = 2.", shortened to as many values as fit. */
static const char *tell_values(const Teller *teller, const char *lead) {
    TextArray tags = {0};
    TextArray assignments = {0};
    for (int x = 0; x < visible_count(teller->problem); x++) {
        int a = state_values(teller->state, x, teller->state->position, teller->arena).items[0];
        ARRAY_PUSH(teller->arena, &tags, phrase_tag(teller->arena, teller->problem, x, a));
        ARRAY_PUSH(teller->arena, &assignments, tell_assignment(teller, x, a));
    }
    const char *text =
        say(teller, "%s: %s.", lead, phrase_first(teller->arena, &assignments, HEADLINE_ROOM));
    for (int shown = min_int(tags.count, HEADLINE_ROOM / 4);
         shown > 0 && !fits(text, HEADLINE_ROOM); shown--) {
        text = say(teller, "%s: %s.", lead, phrase_first(teller->arena, &tags, shown));
    }
    return text;
}

/* The open nodes: "X = 1 and Y = 2", or "these 5 choices". */
static const char *tell_decisions(const Teller *teller) {
    TextArray decisions = {0};
    for (int i = 0; i < teller->state->depth; i++) {
        Event decision = event_at(teller, teller->state->nodes[i]);
        ARRAY_PUSH(teller->arena, &decisions,
                   phrase_decision(teller->arena, teller->problem, decision));
    }
    const char *list = phrase_list(teller->arena, &decisions);
    return decisions.count == 1
               ? list
               : or_shorter(list, LIST_ROOM, say(teller, "these %d choices", decisions.count));
}

static Narration tell_node_fixpoint(const Teller *teller) {
    const State *state = teller->state;
    const char *removed = tell_removed(teller, state->nodes[state->depth - 1]);
    const char *next = "No domain is empty, so the search goes on from here.";
    if (!teller->search) {
        next = "Your next decision follows.";
    }
    return (Narration){
        or_shorter(say(teller, "Arc consistent again, given %s.", tell_decisions(teller)),
                   HEADLINE_ROOM, "Arc consistent again."),
        removed
            ? say(teller, "Propagation removed %s, until this choice is undone. %s", removed, next)
            : say(teller, "Propagation removed nothing. %s", next)};
}

Narration tell_fixpoint(const Teller *teller) {
    if (teller->state->depth > 0) {
        return tell_node_fixpoint(teller);
    }
    const char *headline =
        say(teller, "%s consistent: %s.", has_links(teller->problem) ? "Arc" : "Node",
            !teller->search ? "your decisions come next" : "now the search begins");
    if (open_variables(teller).count == 0) {
        return (Narration){headline,
                           "Each variable has one value left, so no real choice remains."};
    }
    return (Narration){
        headline, say(teller, "%s, and propagation can do no more by itself.", tell_open(teller))};
}

Narration tell_wipeout(const Teller *teller) {
    const char *x = variable_name(teller->problem, teller->step->last.subject);
    if (teller->state->depth == 0) {
        return (Narration){
            say(teller, "Wipe-out: %s has no values left, so there is no solution.", x),
            say(teller,
                "Only values that can be in no solution were removed, so this is a proof. %s",
                teller->search ? "There is nothing to search." : "The run stops at once.")};
    }
    return (Narration){say(teller, "Dead end: %s has no values left.", x),
                       say(teller, "No solution agrees with %s. %s", tell_decisions(teller),
                           teller->search
                               ? "That rules out only this branch, so the search backtracks."
                               : "Other choices may still lead to one: undo, and try again.")};
}

Narration tell_solution(const Teller *teller) {
    const char *lead =
        say(teller, "Solution %s", phrase_number(teller->arena, teller->state->counts.solutions));
    return (Narration){tell_values(teller, lead),
                       "Each variable has one value, and every constraint holds. All solutions are "
                       "wanted, so the search goes on."};
}

static Narration tell_solved(const Teller *teller) {
    if (teller->state->depth > 0) {
        return (Narration){tell_values(teller, "Solved"),
                           say(teller,
                               "Given %s, each variable has one value left. Other choices may lead "
                               "to other solutions.",
                               tell_decisions(teller))};
    }
    if (!has_links(teller->problem)) {
        return (Narration){tell_values(teller, "Node consistent, and solved"),
                           "Each variable has one value left and no constraint links two of them, "
                           "so this is the one solution."};
    }
    return (Narration){tell_values(teller, "Solved"),
                       "Each variable has one value left and every arc is consistent, so this is "
                       "the one solution. It took no search."};
}

static Narration tell_arc_consistent(const Teller *teller) {
    if (teller->state->depth > 0) {
        return (Narration){
            "Arc consistent again, but not solved.",
            say(teller, "%s. Make another choice, or undo the last.", tell_open(teller))};
    }
    return (Narration){
        "Arc consistent, but not solved: search is still needed.",
        say(teller, "%s. %s", tell_open(teller),
            has_cycle_left(teller->state, teller->arena)
                ? "Every value left has its supports, but that does not promise a solution."
                : "No cycle joins the variables that still have a choice, so there must be a "
                  "solution.")};
}

const VerdictWording ARC_VERDICT = {"arc consistent", "arc", true, tell_arc_consistent};

static Narration tell_consistent(const Teller *teller) {
    if (!has_links(teller->problem)) {
        return (Narration){"Node consistent: with no arcs, there is no more to do.",
                           "No constraint links two variables, so any choice from the values left "
                           "is a solution."};
    }
    return verdict_wording(teller->algorithm)->tell_unsolved(teller);
}

static Narration tell_search_ending(const Teller *teller) {
    Counts counts = teller->state->counts;
    const char *work = say(teller, "%s and %s", tell_count(teller, counts.nodes, "node"),
                           tell_count(teller, counts.checks, "check"));
    if (teller->step->last.kind == EVENT_SATISFIED) {
        return (Narration){
            tell_values(teller, "Solved"),
            say(teller, "It took %s. %s", work,
                counts.nodes == 0
                    ? "With one value left in each domain, there was nothing to split."
                    : "The search stops at its first solution, without looking for others.")};
    }
    if (counts.solutions > 0) {
        /* The board is empty again, and a lesson's note may take the place of the detail. */
        return (Narration){say(teller, "The search is over: exactly %s, marked in green.",
                               tell_count(teller, counts.solutions, "solution")),
                           say(teller,
                               "Every choice is undone, so look to the green marks on the timeline "
                               "and in the tree. It took %s.",
                               work)};
    }
    return (Narration){
        "The search is over: there is no solution.",
        counts.nodes == 0
            ? "A domain was empty before any value was tried, so there are no nodes."
            : say(teller, "Every branch led to a dead end, so this is a proof. It took %s.", work)};
}

/* At the node grain, the step that ends a run with no search also holds the work that led there. */
static Narration tell_last_node(const Teller *teller, Narration ending) {
    if (teller->state->depth > 0) {
        return (Narration){tell_node(teller).headline,
                           teller->playback->ending == ENDING_WIPEOUT
                               ? ending.detail
                               : or_shorter(say(teller, "%s %s", ending.headline, ending.detail),
                                            DETAIL_ROOM, ending.headline)};
    }
    const char *removed = tell_removed(teller, 0);
    return (Narration){ending.headline, say(teller,
                                            "With no search there are no nodes, so the whole run "
                                            "is one step. It removed %s, with {checks}.",
                                            removed ? removed : "no values")};
}

Narration tell_ending(const Teller *teller) {
    Narration ending;
    switch (teller->playback->ending) {
    case ENDING_CUT_SHORT:
        return tell_cut_short(teller);
    case ENDING_FOUND:
    case ENDING_NO_SOLUTION:
        return tell_search_ending(teller);
    case ENDING_SOLVED:
        ending = tell_solved(teller);
        break;
    case ENDING_CONSISTENT:
        ending = tell_consistent(teller);
        break;
    default:
        ending = tell_wipeout(teller);
    }
    return teller->step->grain == GRAIN_NODE ? tell_last_node(teller, ending) : ending;
}
