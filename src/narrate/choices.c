/* Why a search took this variable and this value. The log has only the winner's score, so those of
 * its rivals are worked out again, from the state just before the node. */
#include "narrate/teller.h"

#include "replay/history.h"

#include <assert.h>

/* The pairs that may be tested in looking for a value that ties. */
enum { WORK_LIMIT = 200 * 1000 };

/* The characters that naming a value that ties may take. */
enum { RIVALRY_ROOM = 32 };

static bool ties(const Teller *teller, const Scorer *scorer, int rival) {
    const Step *step = teller->step;
    const int *size = scorer->domains->size;
    switch (teller->options.variable_order) {
    case VARIABLE_STATIC:
        return false;
    case VARIABLE_MRV:
        return size[rival] == step->opener.b;
    case VARIABLE_DEGREE:
        return score_degree(scorer, rival, false) == step->opener.b;
    default:
        return (int64_t)size[step->x] * score_degree(scorer, rival, true) ==
               (int64_t)size[rival] * step->opener.b;
    }
}

static const char *tell_merit(const Teller *teller, const Scorer *scorer, const char *open) {
    int score = teller->step->opener.b;
    assert(ties(teller, scorer, teller->step->x));
    switch (teller->options.variable_order) {
    case VARIABLE_MRV:
        return say(teller, "the fewest values left (%d)", score);
    case VARIABLE_DEGREE:
        return say(teller, "the most links to %s variables (%d)", open, score);
    default:
        return say(teller, "the lowest domain/weight (%d/%d)",
                   scorer->domains->size[teller->step->x], score);
    }
}

static const char *tell_variable(const Teller *teller, const Scorer *scorer) {
    const char *open = scorer->splitting ? "undecided" : "unassigned";
    int tied = 0;
    int rivals = 0;
    for (int z = 0; z < visible_count(teller->problem); z++) {
        if (z != teller->step->x && is_open(scorer, z)) {
            rivals++;
            tied += ties(teller, scorer, z);
        }
    }
    if (rivals == 0 || teller->options.variable_order == VARIABLE_STATIC) {
        return say(teller, "{X} is the %s %s variable.", rivals == 0 ? "only" : "first", open);
    }
    if (teller->step->opener.b == 0) {
        return say(teller, "No two %s variables are linked, and {X} comes first.", open);
    }
    if (tied == 0) {
        return say(teller, "{X} has %s.", tell_merit(teller, scorer, open));
    }
    return say(teller, "{X} is listed first of %d that tie for %s.", tied + 1,
               tell_merit(teller, scorer, open));
}

/* Any untried value with the same score comes later in the file. */
static const char *tell_rivalry(const Teller *teller, Scorer *scorer, int score) {
    int x = teller->step->x;
    for (int a = teller->step->a + 1; a < domain_size(teller->problem, x); a++) {
        if (scorer->tests > WORK_LIMIT) {
            return "as few as any";
        }
        if (domains_have(scorer->domains, x, a) && score_ruled_out(scorer, x, a) == score) {
            const char *rival = tell_assignment(teller, x, a);
            return or_shorter(say(teller, "the fewest; %s ties", rival), RIVALRY_ROOM,
                              "as few as any");
        }
    }
    return "the fewest";
}

static const char *tell_least_constraining(const Teller *teller, Scorer *scorer, bool is_first) {
    int score = score_ruled_out(scorer, teller->step->x, teller->step->a);
    assert(score == teller->step->decision.b);
    return say(teller, "%s{X=a} rules out %s, %s.", is_first ? "" : "Of the values not yet tried, ",
               score == 0 ? "no values" : tell_count(teller, score, "value"),
               tell_rivalry(teller, scorer, score));
}

/* How many values of the same variable were tried before this node's, at this point. */
static int elder_siblings(const Teller *teller) {
    const Tree *tree = &teller->playback->tree;
    int node = tree_node_at(tree, teller->state->position);
    int count = 0;
    for (int elder = tree->nodes.items[node].parent + 1; elder != node;
         elder = tree->nodes.items[elder].end) {
        count++;
    }
    return count;
}

static const char *tell_value(const Teller *teller, Scorer *scorer, bool is_first) {
    int size = scorer->domains->size[teller->step->x];
    int tried = elder_siblings(teller);
    if (size == 1) {
        return "It has only this value left.";
    }
    if (tried == size - 1) {
        return say(teller, "This is the last value of {X} to try here.");
    }
    if (teller->options.value_order == VALUE_LCV) {
        return tell_least_constraining(teller, scorer, is_first);
    }
    return is_first
               ? "Its values are tried in order."
               : say(teller, "The values of {X} are tried in order, and this is number %d of %d.",
                     tried + 1, size);
}

static const char *tell_half(const Teller *teller, bool is_first) {
    if (!is_first) {
        return say(teller, "One half of {X} has been searched, and this is the other.");
    }
    return teller->options.value_order == VALUE_LCV ? "This half has its least constraining value."
                                                    : "Its first half is searched first.";
}

const char *tell_choice_of(const Teller *teller) {
    const Step *step = teller->step;
    State before = history_state_at(teller->playback, step->first, teller->arena);
    Scorer scorer = history_scorer(teller->playback, &before, teller->arena);
    bool is_first = step->opener.kind == EVENT_CHOOSE;
    const char *value =
        scorer.splitting ? tell_half(teller, is_first) : tell_value(teller, &scorer, is_first);
    return is_first ? say(teller, "%s %s", tell_variable(teller, &scorer), value) : value;
}
