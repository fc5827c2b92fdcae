/* "Which variable is taken next?", under each order of variables. */
#include "playback/quiz/draft.h"

#include "engine/scores.h"

typedef struct {
    const char *name;
    const char *rule;
    const char *where;
    const char *merit; /* What the winner has. */
} OrderWords;

static const OrderWords ORDERS[VARIABLE_ORDER_COUNT] = {
    [VARIABLE_STATIC] = {"the static order",
                         "The static order takes the variables as the lesson lists them.",
                         "Ignore the domains and the graph: only the order of the list matters.",
                         ""},
    [VARIABLE_MRV] =
        {"MRV", "MRV, minimum remaining values, takes the variable with the fewest values left.",
         "Count the values left in each variable on offer, leaving out those that have gone.",
         "the fewest"},
    [VARIABLE_DEGREE] = {"the degree heuristic",
                         "The degree heuristic takes the variable with the most links to variables "
                         "that are still open.",
                         "Count the links of each variable on offer, but only those that lead to "
                         "another one on offer.",
                         "the most"},
    [VARIABLE_DOMWDEG] = {"dom/wdeg",
                          "dom/wdeg takes the variable with the lowest ratio of values left to the "
                          "weight of its links.",
                          "Add up each variable's links to others on offer. A link weighs 1, and 1 "
                          "more for each dead end that it has caused.",
                          "the lowest"},
};

/* A fraction: the lower, the better. */
typedef struct {
    int64_t above, below;
    const char *text; /* "2 values left" */
} Standing;

static bool is_on_offer(const Draft *draft, int x) {
    return draft->playback->options.search == SEARCH_SPLIT ? draft->state->size[x] > 1
                                                           : !state_is_assigned(draft->state, x);
}

static int count_on_offer(const Draft *draft, int below) {
    int count = 0;
    for (int x = 0; x < below; x++) {
        count += is_on_offer(draft, x);
    }
    return count;
}

static Chance variable_chance(const Draft *draft) {
    return count_on_offer(draft, visible_count(draft->problem)) < 2
               ? CHANCE_NONE
               : chance_of(count_on_offer(draft, draft->event.subject) > 0);
}

static int degree_of(const Draft *draft, int x, bool weighted) {
    Domains domains = state_domains(draft->state, draft->arena);
    int *closed = ARENA_NEW(draft->arena, int, draft->problem->variables.count);
    for (int z = 0; z < draft->problem->variables.count; z++) {
        closed[z] = !is_on_offer(draft, z);
    }
    Scorer scorer = {.domains = &domains, .assigned_at = closed, .failures = draft->failures};
    return score_degree(&scorer, x, weighted);
}

static Standing standing_of(const Draft *draft, int x) {
    VariableOrder order = draft->playback->options.variable_order;
    int size = draft->state->size[x];
    if (order == VARIABLE_MRV) {
        return (Standing){size, 1,
                          draft_text(draft, "%s left", phrase_count(draft->arena, size, "value"))};
    }
    int degree = degree_of(draft, x, order == VARIABLE_DOMWDEG);
    if (order == VARIABLE_DEGREE) {
        return (Standing){
            -degree, 1,
            draft_text(draft, "%s to open variables", phrase_count(draft->arena, degree, "link"))};
    }
    return (Standing){size, degree, draft_text(draft, "a ratio of %d/%d", size, degree)};
}

static int64_t compare(Standing first, Standing second) {
    return first.above * second.below - second.above * first.below;
}

static bool is_worst(const Draft *draft, Standing standing) {
    for (int z = 0; z < visible_count(draft->problem); z++) {
        if (is_on_offer(draft, z) && compare(standing_of(draft, z), standing) > 0) {
            return false;
        }
    }
    return true;
}

static QuizOption rival(const Draft *draft, int z) {
    int x = draft->event.subject;
    const char *winner = draft_name(draft, x);
    const char *name = draft_name(draft, z);
    QuizOption option = {.why = draft_remark(draft, variable_thing(z), variable_thing(x),
                                             "%s is listed before %s.", winner, name)};
    if (draft->playback->options.variable_order == VARIABLE_STATIC) {
        return option;
    }
    Standing best = standing_of(draft, x);
    Standing own = standing_of(draft, z);
    if (compare(own, best) == 0) {
        option.why.text = draft_text(draft, "%s has %s, but ties with %s, which is listed first.",
                                     name, own.text, winner);
        option.mistake = MISTAKE_TIE;
    } else {
        option.why.text =
            draft_text(draft, "%s has %s, but %s has %s.", name, own.text, winner, best.text);
        option.mistake = is_worst(draft, own) ? MISTAKE_ORDER_BACKWARDS : MISTAKE_NONE;
    }
    return option;
}

static const char *tell_reason(const Draft *draft) {
    VariableOrder order = draft->playback->options.variable_order;
    int x = draft->event.subject;
    if (order == VARIABLE_STATIC) {
        return draft_text(draft, "%s is the first in the list that is still open.",
                          draft_name(draft, x));
    }
    bool tied = false;
    for (int z = x + 1; z < visible_count(draft->problem); z++) {
        tied = tied || (is_on_offer(draft, z) && rival(draft, z).mistake == MISTAKE_TIE);
    }
    return draft_text(draft, "%s has %s, %s%s.", draft_name(draft, x), standing_of(draft, x).text,
                      ORDERS[order].merit, tied ? ", and is listed first of those that tie" : "");
}

/* The last on offer, whether it wins or not. */
static Remark worked_standing(const Draft *draft) {
    int z = draft->question->options.items[draft->question->options.count - 1].thing.x;
    return draft_remark(draft, variable_thing(z), no_thing(), "%s has %s.", draft_name(draft, z),
                        standing_of(draft, z).text);
}

static bool write_variable(Draft *draft) {
    QuizQuestion *question = draft->question;
    VariableOrder order = draft->playback->options.variable_order;
    if (count_on_offer(draft, visible_count(draft->problem)) > QUIZ_MOST_OPTIONS) {
        return false;
    }
    question->reason = tell_reason(draft);
    for (int z = 0; z < visible_count(draft->problem); z++) {
        if (is_on_offer(draft, z)) {
            QuizOption option =
                z != draft->event.subject
                    ? rival(draft, z)
                    : (QuizOption){.key = KEY_PICK,
                                   .why = draft_remark(draft, variable_thing(z), no_thing(), "%s",
                                                       question->reason)};
            option.thing = variable_thing(z);
            option.group = "Open variables";
            draft_offer(draft, option);
        }
    }
    question->revealed_at = draft->at + 1;
    question->context = order == VARIABLE_STATIC
                            ? "The search needs a variable."
                            : "The search needs a variable. A tie goes to the one listed first.";
    question->prompt = draft_text(draft, "Which variable does %s take?", ORDERS[order].name);
    question->hints[HINT_RULE].text = ORDERS[order].rule;
    question->hints[HINT_WHERE].text = ORDERS[order].where;
    if (order != VARIABLE_STATIC) {
        question->hints[HINT_WORKED] = worked_standing(draft);
    }
    return true;
}

const Asker ASK_VARIABLE = {.skill = SKILL_CHOOSE_VARIABLE,
                            .events = EVENTS(EVENT_CHOOSE),
                            .comes_before = true,
                            .in_a_row = 3,
                            .chance = variable_chance,
                            .write = write_variable};
