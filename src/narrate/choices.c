/* Why a search took this variable and this value. The log has only the winner's score, so those of
 * its rivals are worked out again, from the state just before the node. */
#include "narrate/teller.h"

#include "engine/search/scores.h"
#include "replay/history.h"

#include <assert.h>

/* The pairs that may be tested in looking for a value that ties. */
enum { WORK_LIMIT = 200 * 1000 };

/* The characters that naming a value that ties may take. */
enum { RIVALRY_ROOM = 32 };

typedef struct {
    const Teller *teller;
    State before;
    Scorer *scorer; /* Of that state. */
} Choice;

/* A node fails on the arc of its conflict, or on that of the removal that emptied a domain. */
static void count_failures(const Playback *playback, int position, int64_t *failures) {
    int earlier = tree_size_at(&playback->tree, position);
    for (int i = 0; i < earlier; i++) {
        int at = playback->tree.nodes.items[i].failed_at;
        while (at != NONE && event_subject(log_at(&playback->log, at).kind) != SUBJECT_ARC) {
            at--;
        }
        if (at != NONE) {
            failures[playback->problem->arcs.items[log_at(&playback->log, at).subject].relation]++;
        }
    }
}

static Scorer *scorer_of(const Teller *teller, const State *before) {
    const Problem *problem = teller->problem;
    Domains *domains = ARENA_NEW(teller->arena, Domains, 1);
    *domains = state_domains(before, teller->arena);
    int *assigned = ARENA_NEW(teller->arena, int, problem->variables.count);
    for (int x = 0; x < problem->variables.count; x++) {
        assigned[x] = state_is_assigned(before, x);
    }
    int64_t *failures =
        ARENA_NEW(teller->arena, int64_t, problem->edges.count + problem->wide.count);
    if (teller->options->variable_order == VARIABLE_DOMWDEG) {
        count_failures(teller->step->playback, before->position, failures);
    }
    Scorer *scorer = ARENA_NEW(teller->arena, Scorer, 1);
    *scorer = (Scorer){.domains = domains,
                       .splitting = splits_domains(*teller->options),
                       .assigned_at = assigned,
                       .failures = failures,
                       .counted_in = ARENA_NEW(teller->arena, int64_t, problem->value_count)};
    return scorer;
}

static bool ties(const Choice *choice, int rival) {
    const Step *step = choice->teller->step;
    const int *size = choice->before.size;
    switch (choice->teller->options->variable_order) {
    case VARIABLE_STATIC:
        return false;
    case VARIABLE_MRV:
        return size[rival] == step->opener.b;
    case VARIABLE_DEGREE:
        return score_degree(choice->scorer, rival, false) == step->opener.b;
    default:
        return (int64_t)size[step->x] * score_degree(choice->scorer, rival, true) ==
               (int64_t)size[rival] * step->opener.b;
    }
}

static const char *tell_merit(const Choice *choice, const char *open) {
    const Teller *teller = choice->teller;
    int score = teller->step->opener.b;
    assert(ties(choice, teller->step->x));
    switch (teller->options->variable_order) {
    case VARIABLE_MRV:
        return say(teller, "the fewest values left (%d)", score);
    case VARIABLE_DEGREE:
        return say(teller, "the most links to %s variables (%d)", open, score);
    default:
        return say(teller, "the lowest domain/weight (%d/%d)", choice->before.size[teller->step->x],
                   score);
    }
}

static const char *tell_variable(const Choice *choice) {
    const Teller *teller = choice->teller;
    const char *open = choice->scorer->splitting ? "undecided" : "unassigned";
    int tied = 0;
    int rivals = 0;
    for (int z = 0; z < visible_count(teller->problem); z++) {
        if (z != teller->step->x && is_open(choice->scorer, z)) {
            rivals++;
            tied += ties(choice, z);
        }
    }
    if (rivals == 0 || teller->options->variable_order == VARIABLE_STATIC) {
        return say(teller, "%s is the %s %s variable.", teller->x, rivals == 0 ? "only" : "first",
                   open);
    }
    if (teller->step->opener.b == 0) {
        return say(teller, "No two %s variables are linked, and %s comes first.", open, teller->x);
    }
    if (tied == 0) {
        return say(teller, "%s has %s.", teller->x, tell_merit(choice, open));
    }
    return say(teller, "%s is listed first of %d that tie for %s.", teller->x, tied + 1,
               tell_merit(choice, open));
}

/* Any untried value with the same score comes later in the file. */
static const char *tell_rivalry(const Choice *choice, int score) {
    const Teller *teller = choice->teller;
    int x = teller->step->x;
    for (int a = teller->step->a + 1; a < domain_size(teller->problem, x); a++) {
        if (choice->scorer->tests > WORK_LIMIT) {
            return "as few as any";
        }
        if (state_has(&choice->before, x, a) && score_ruled_out(choice->scorer, x, a) == score) {
            const char *rival = phrase_assignment(teller->arena, teller->problem, x, a);
            return or_shorter(say(teller, "the fewest; %s ties", rival), RIVALRY_ROOM,
                              "as few as any");
        }
    }
    return "the fewest";
}

static const char *tell_least_constraining(const Choice *choice, bool is_first) {
    const Teller *teller = choice->teller;
    int score = score_ruled_out(choice->scorer, teller->step->x, teller->step->a);
    assert(score == teller->step->decision.b);
    return say(teller, "%s%s rules out %s, %s.", is_first ? "" : "Of the values not yet tried, ",
               teller->x_is_a,
               score == 0 ? "no values" : phrase_count(teller->arena, score, "value"),
               tell_rivalry(choice, score));
}

/* How many values of the same variable were tried before this node's, at this point. */
static int elder_siblings(const Teller *teller) {
    const Tree *tree = &teller->step->playback->tree;
    int node = tree_node_at(tree, teller->state->position);
    int count = 0;
    for (int elder = tree->nodes.items[node].parent + 1; elder != node;
         elder = tree->nodes.items[elder].end) {
        count++;
    }
    return count;
}

static const char *tell_value(const Choice *choice, bool is_first) {
    const Teller *teller = choice->teller;
    int size = choice->before.size[teller->step->x];
    int tried = elder_siblings(teller);
    if (size == 1) {
        return "It has only this value left.";
    }
    if (tried == size - 1) {
        return say(teller, "This is the last value of %s to try here.", teller->x);
    }
    if (teller->options->value_order == VALUE_LCV) {
        return tell_least_constraining(choice, is_first);
    }
    return is_first
               ? "Its values are tried in order."
               : say(teller, "The values of %s are tried in order, and this is number %d of %d.",
                     teller->x, tried + 1, size);
}

static const char *tell_half(const Teller *teller, bool is_first) {
    if (!is_first) {
        return say(teller, "One half of %s has been searched, and this is the other.", teller->x);
    }
    return teller->options->value_order == VALUE_LCV ? "This half has its least constraining value."
                                                     : "Its first half is searched first.";
}

const char *tell_choice_of(const Teller *teller) {
    const Step *step = teller->step;
    State before = history_state_at(step->playback, step->first, teller->arena);
    Choice choice = {teller, before, scorer_of(teller, &before)};
    bool is_first = step->opener.kind == EVENT_CHOOSE;
    const char *value =
        choice.scorer->splitting ? tell_half(teller, is_first) : tell_value(&choice, is_first);
    return is_first ? say(teller, "%s %s", tell_variable(&choice), value) : value;
}
