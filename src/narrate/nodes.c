/* Opening a node, whether by search or by hand, and undoing it. */
#include "narrate/teller.h"

#include "csp/wide_arcs.h"
#include "events/operands.h"
#include "replay/history.h"

/* The values that the step's decision kept, or else those that it set aside. */
static IntArray decided_values(const Teller *teller, bool kept) {
    int x = teller->step->x;
    int opened_at = teller->state->nodes[teller->state->depth - 1];
    IntArray had = state_values(teller->state, x, opened_at, teller->arena);
    IntArray values = {0};
    for (int i = 0; i < had.count; i++) {
        if (state_had(teller->state, x, had.items[i], opened_at + 1) == kept) {
            ARRAY_PUSH(teller->arena, &values, had.items[i]);
        }
    }
    return values;
}

static const char *tell_action(const Teller *teller) {
    bool by_hand = !teller->search;
    if (teller->step->decision.kind == EVENT_TRY) {
        return say(teller, "%s {X=a}", by_hand ? "You assign" : "Try");
    }
    IntArray kept = decided_values(teller, true);
    return say(teller, "%s {X}, keeping %s", by_hand ? "You split" : "Split",
               kept.count == 0 ? "nothing" : tell_values_of(teller, teller->step->x, &kept));
}

/* On a merged edge, the first constraint that fails. */
static const Constraint *broken_constraint(const Teller *teller) {
    const Step *step = teller->step;
    const Problem *problem = teller->problem;
    if (teller->is_wide) {
        return wide_constraint(problem, step->arc);
    }
    const int *c = problem->edges.items[arc_edge(step->arc)].constraints.items;
    while (constraint_allows_pair(&problem->constraints.items[*c], step->x, step->a, step->b)) {
        c++;
    }
    return &problem->constraints.items[*c];
}

static const char *tell_clash(const Teller *teller, const char *action) {
    const char *rule = phrase_constraint(teller->arena, broken_constraint(teller));
    const char *clash = teller->is_wide ? say(teller, "%s: it breaks {Y}", action)
                                        : say(teller, "%s: it clashes with {Y=b}", action);
    return or_shorter(say(teller, "%s, %s%s.", clash, teller->is_wide ? "" : "breaking ", rule),
                      HEADLINE_ROOM + 10, say(teller, "%s.", clash));
}

static const char *tell_past(const Teller *teller, const char *action) {
    if (teller->step->last.kind == EVENT_CONFLICT) {
        return tell_clash(teller, action);
    }
    if (step_checks(teller->step) == 0) {
        return say(teller, "%s: there is nothing to check it against.", action);
    }
    return say(teller, "%s: it passes {checks} against past choices.", action);
}

static const char *tell_look_ahead(const Teller *teller, const char *action) {
    const Step *step = teller->step;
    if (step->last.kind == EVENT_WIPEOUT) {
        return say(teller, "%s: %s is wiped out, a dead end.", action,
                   variable_name(teller->problem, step->last.subject));
    }
    const char *removed = tell_removed(teller, step->first);
    const char *agent = teller->looks_once ? "forward checking" : "propagation";
    removed = removed ? removed : "nothing";
    const char *count =
        or_shorter(say(teller, "%s: %s removes %s.", action, agent, removed), HEADLINE_ROOM,
                   say(teller, "%s: this removes %s.", action, removed));
    EventArray removals = events_in_step(teller, EVENTS(ANY_REMOVAL));
    if (removals.count == 0) {
        return count;
    }
    int z = event_x(teller->problem, removals.items[0]);
    IntArray lost = {0};
    for (int a = 0; a < domain_size(teller->problem, z); a++) {
        int removed_at = teller->state->removed_at[value_id(teller->problem, z, a)];
        if (step_holds(step, removed_at) && event_at(teller, removed_at).kind == EVENT_REMOVE) {
            ARRAY_PUSH(teller->arena, &lost, a);
        }
    }
    const char *loss = say(teller, "%s: %s loses %s.", action, variable_name(teller->problem, z),
                           tell_values_of(teller, z, &lost));
    return lost.count < removals.count ? count : or_shorter(loss, HEADLINE_ROOM, count);
}

/* The node's own effect, when what it leads to comes in later steps. */
static const char *tell_opening(const Teller *teller, const char *action) {
    int arcs = step_count(teller->step, EVENTS(EVENT_REQUEUE));
    if (arcs > 0) {
        return say(teller, "%s: %s queued.", action,
                   arcs == 1 ? "the arc that relies on it is"
                             : say(teller, "%d arcs that rely on it are", arcs));
    }
    IntArray aside = decided_values(teller, false);
    if (aside.count == 0) {
        return say(teller, "%s: it was the only value left, so no domain changes.", action);
    }
    const char *fate = say(teller, "%s set aside%s", aside.count == 1 ? "is" : "are",
                           step_has(teller->step, EVENTS(EVENT_QUEUE_VALUE)) ? " and queued" : "");
    return or_shorter(
        say(teller, "%s: %s %s.", action, tell_values_of(teller, teller->step->x, &aside), fate),
        HEADLINE_ROOM,
        say(teller, "%s: %s %s.", action, tell_count(teller, aside.count, "value"), fate));
}

Narration tell_node(const Teller *teller) {
    const char *action = tell_action(teller);
    const char *why = !teller->search
                          ? "This is a choice, not a deduction: what follows from it holds only "
                            "until it is undone."
                          : tell_choice_of(teller);
    if (only_checks(teller->options) && teller->step->grain != GRAIN_CHECK) {
        return (Narration){tell_past(teller, action), why};
    }
    return (Narration){teller->step->grain == GRAIN_NODE ? tell_look_ahead(teller, action)
                                                         : tell_opening(teller, action),
                       why};
}

static const char *tell_returns(const Teller *teller, const State *before) {
    TextArray gainers = {0};
    IntArray returned = {0};
    int gainer = NONE;
    for (int x = 0; x < visible_count(teller->problem); x++) {
        if (teller->state->size[x] == before->size[x]) {
            continue;
        }
        gainer = x;
        ARRAY_PUSH(teller->arena, &gainers, variable_name(teller->problem, x));
        for (int a = 0; a < domain_size(teller->problem, x); a++) {
            if (state_has(teller->state, x, a) && !state_has(before, x, a)) {
                ARRAY_PUSH(teller->arena, &returned, a);
            }
        }
    }
    if (gainers.count == 0) {
        return "No value had gone, so none comes back.";
    }
    if (gainers.count == 1) {
        return say(teller, "%s gets back %s.", gainers.items[0],
                   tell_values_of(teller, gainer, &returned));
    }
    return say(teller, "%s get back %s.", tell_some(teller, &gainers),
               tell_count(teller, returned.count, "value"));
}

Narration tell_backtrack(const Teller *teller) {
    const Playback *playback = teller->playback;
    State before = history_state_at(playback, teller->step->first, teller->arena);
    int levels = before.depth - teller->state->depth;
    const char *decision = phrase_decision(
        teller->arena, teller->problem, log_at(&playback->log, before.nodes[teller->state->depth]));
    const char *detail = tell_returns(teller, &before);
    if (teller->algorithm->memory != MEMORY_NONE && maintains_consistency(teller->options)) {
        detail = say(teller, "%s The %s are as they were before it.", detail,
                     teller->algorithm->memory == MEMORY_COUNTERS ? "counters" : "stored supports");
    }
    if (levels == 1) {
        return (Narration){say(teller, "Backtrack: %s is undone.", decision), detail};
    }
    return (Narration){say(teller, "Backtrack %d levels: %s is undone.", levels, decision),
                       or_shorter(say(teller, "Nothing is left to try below it. %s", detail),
                                  DETAIL_ROOM, detail)};
}
