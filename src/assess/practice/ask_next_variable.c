/* "Which variable is taken next?", under each order that depends on the state of the search.
 * The static order would always take the first on offer. */
#include "assess/practice/question_builder.h"

#include "replay/log_queries.h"

typedef struct {
    const char *name;
    const char *rule;
    const char *where;
    const char *merit; /* How the best score is described. */
} OrderWords;

static const OrderWords ORDERS[VARIABLE_ORDER_COUNT] = {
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

typedef struct {
    int x;
    int64_t above, below; /* A fraction: the lower, the better. */
    const char *text;     /* "2 values left" */
    const char *figure;   /* "2" */
} VariableScore;

typedef ARRAY(VariableScore) VariableScores;

static int count_on_offer(const QuizDraft *draft, int below) {
    int count = 0;
    for (int x = 0; x < below; x++) {
        count += splits_domains(draft->playback->options) ? draft->state->size[x] > 1
                                                          : !state_is_assigned(draft->state, x);
    }
    return count;
}

static Chance variable_chance(const QuizDraft *draft) {
    return draft->playback->options.variable_order == VARIABLE_STATIC ||
                   count_on_offer(draft, visible_count(draft->problem)) < 2
               ? CHANCE_NONE
               : chance_of(count_on_offer(draft, draft->event.subject) > 0);
}

static VariableScore score_of(const QuizDraft *draft, const Scorer *scorer, int x) {
    VariableOrder order = draft->playback->options.variable_order;
    int size = draft->state->size[x];
    if (order == VARIABLE_MRV) {
        const char *values = phrase_count(draft->arena, size, "value");
        return (VariableScore){x, size, 1, draft_text(draft, "%s left", values),
                               phrase_number(draft->arena, size)};
    }
    int degree = score_degree(scorer, x, order == VARIABLE_DOMWDEG);
    if (order == VARIABLE_DEGREE) {
        const char *links = phrase_count(draft->arena, degree, "link");
        return (VariableScore){x, -degree, 1, draft_text(draft, "%s to open variables", links),
                               phrase_number(draft->arena, degree)};
    }
    const char *ratio = draft_text(draft, "%d/%d", size, degree);
    return (VariableScore){x, size, degree, draft_text(draft, "a ratio of %s", ratio), ratio};
}

static int64_t compare(VariableScore first, VariableScore second) {
    return first.above * second.below - second.above * first.below;
}

static QuizOption rival(const QuizDraft *draft, const VariableScores *all, VariableScore own,
                        VariableScore best) {
    bool ties = compare(own, best) == 0;
    bool is_worst = true;
    for (int i = 0; i < all->count; i++) {
        is_worst = is_worst && compare(all->items[i], own) <= 0;
    }
    const char *rest = ties ? draft_text(draft, "ties with {X}, which is listed first")
                            : draft_text(draft, "{X} has %s", best.figure);
    Remark why = draft_remark(draft, variable_target(own.x), variable_target(best.x),
                              "%s has %s, but %s.", draft_name(draft, own.x), own.text, rest);
    Mistake mistake = is_worst ? MISTAKE_ORDER_BACKWARDS : MISTAKE_NONE;
    return judged(KEY_LEAVE, why, ties ? MISTAKE_TIE : mistake);
}

static Remark tell_win(const QuizDraft *draft, const VariableScores *all, VariableScore best) {
    int equals = 0;
    for (int i = 0; i < all->count; i++) {
        equals += compare(all->items[i], best) == 0;
    }
    return remark_on(draft, variable_target(best.x), "{X} has %s, %s%s.", best.text,
                     ORDERS[draft->playback->options.variable_order].merit,
                     equals > 1 ? ", and is listed first of those that tie" : "");
}

static bool write_variable(QuizDraft *draft, QuizQuestion *question) {
    const OrderWords *words = &ORDERS[draft->playback->options.variable_order];
    if (count_on_offer(draft, visible_count(draft->problem)) > MAX_QUIZ_OPTIONS) {
        return false;
    }
    /* The log has only the winner's score, and a counter-example needs those of its rivals. */
    Scorer scorer = history_scorer(draft->playback, draft->state, draft->arena);
    VariableScores all = {0};
    for (int z = 0; z < visible_count(draft->problem); z++) {
        if (is_undecided(&scorer, z)) {
            ARRAY_PUSH(draft->arena, &all, score_of(draft, &scorer, z));
        }
    }
    VariableScore best = score_of(draft, &scorer, draft->x);
    Remark win = tell_win(draft, &all, best);
    for (int i = 0; i < all.count; i++) {
        VariableScore own = all.items[i];
        QuizOption option = own.x == best.x ? (QuizOption){.key = KEY_PICK, .why = win}
                                            : rival(draft, &all, own, best);
        draft_offer(draft, variable_target(own.x), "Open variables", option);
        if (i == 0) {
            question->hints[HINT_WORKED] = remark_on(draft, variable_target(own.x), "%s has %s.",
                                                     draft_name(draft, own.x), own.text);
        }
    }
    question->revealed_at = draft->at + 1;
    question->context = "The search needs a variable. A tie goes to the one listed first.";
    question->prompt = draft_text(draft, "Which variable does %s take?", words->name);
    question->hints[HINT_RULE].text = words->rule;
    question->hints[HINT_WHERE].text = words->where;
    question->reason = win.text;
    return true;
}

const QuestionKind ASK_VARIABLE = {
    SKILL_CHOOSE_VARIABLE, {EVENT_CHOOSE}, variable_chance, write_variable,
    .comes_before = true,  .in_a_row = 3,  .at_most = 6,
};
