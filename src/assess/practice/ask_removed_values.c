/* "Which values go?", of a unary constraint and of a revision. */
#include "assess/practice/question_builder.h"

#define ANY_UNARY_TEST EVENT_UNARY_KEEP, EVENT_UNARY_REMOVE

static Chance chance_of_removal(const QuizDraft *draft, EventSet work) {
    return chance_of(draft_find(draft, draft_end(draft, work), EVENTS(ANY_REMOVAL), NONE, NONE) !=
                     NONE);
}

/* The values of x that are to be picked, as "X loses 1 and 3"; or NULL if there are none. */
static const char *tell_losses(const QuizDraft *draft, int x, bool *several) {
    IntArray lost = {0};
    for (int i = 0; i < draft->question->options.count; i++) {
        const QuizOption *option = &draft->question->options.items[i];
        if (option->key == KEY_PICK) {
            ARRAY_PUSH(draft->arena, &lost, option->thing.a);
        }
    }
    *several = lost.count > 1;
    return lost.count == 0 ? NULL
                           : draft_text(draft, "%s loses %s", draft_name(draft, x),
                                        draft_list(draft, x, &lost));
}

static Chance unary_chance(const QuizDraft *draft) {
    return chance_of_removal(draft, EVENTS(ANY_UNARY_TEST));
}

static void offer_tested(QuizDraft *draft, const Constraint *constraint, Event test) {
    int x = constraint->scope[0];
    bool goes = test.kind == EVENT_UNARY_REMOVE;
    const char *formula = phrase_constraint_with(draft->arena, constraint, x, test.a, NONE);
    const char *working =
        formula ? draft_text(draft, ": %s is %s", phrase_clause(draft->arena, formula),
                             goes ? "false" : "true")
                : "";
    Thing value = value_thing(x, test.a);
    Remark why = remark_on(
        draft, value, "%s %s %s%s.", draft_value(draft, x, test.a), goes ? "breaks" : "satisfies",
        formula ? "the constraint" : phrase_constraint(draft->arena, constraint), working);
    draft_offer(draft, value, NULL, judged(goes ? KEY_PICK : KEY_LEAVE, why, MISTAKE_NONE));
}

static bool write_unary(QuizDraft *draft, QuizQuestion *question) {
    const Constraint *constraint = &draft->problem->constraints.items[draft->event.subject];
    int x = constraint->scope[0];
    if (draft->state->size[x] > MAX_QUIZ_OPTIONS) {
        return false;
    }
    question->revealed_at = draft_end(draft, EVENTS(ANY_UNARY_TEST));
    for (int at = question->asked_at; at < question->revealed_at; at++) {
        offer_tested(draft, constraint, draft_event(draft, at));
    }
    const char *name = draft_name(draft, x);
    const char *rule = phrase_constraint(draft->arena, constraint);
    draft_focus(draft, variable_thing(x));
    question->context = draft_text(draft, "Node consistency applies %s to %s.", rule, name);
    question->prompt = "Which values go, if any?";
    question->hints[HINT_RULE].text =
        "A constraint on one variable removes each value that makes it false.";
    question->hints[HINT_WHERE] =
        remark_on(draft, variable_thing(x),
                  "Test each value of %s against %s. No other variable matters.", name, rule);
    bool several = false;
    const char *losses = tell_losses(draft, x, &several);
    question->reason =
        losses ? draft_text(draft, "%s, which %s %s.", losses, several ? "break" : "breaks", rule)
               : draft_text(draft, "Every value of %s satisfies %s.", name, rule);
    return true;
}

const QuestionKind ASK_UNARY = {SKILL_UNARY,       {EVENT_UNARY}, unary_chance, write_unary,
                                .pick_many = true, .in_a_row = 2, .at_most = 4};

/* Forward checking is asked about a whole node at a time. */
static Chance revision_chance(const QuizDraft *draft) {
    return draft->state->depth > 0 && !draft->state->maintained
               ? CHANCE_NONE
               : chance_of_removal(draft, EVENTS(ANY_REVISION_WORK));
}

static QuizOption revised_value(const QuizDraft *draft, int arc, int a) {
    Event fate = draft_event(
        draft, draft_find(draft, draft->question->revealed_at, EVENTS(ANY_KEEP_OR_REMOVE), arc, a));
    if (fate.kind != EVENT_REMOVE) {
        return judged(KEY_LEAVE, fact_supported(draft, arc, a, fate.b), MISTAKE_REMOVED_SUPPORTED);
    }
    bool had_support = lost_supports(draft, arc, a).count > 0;
    return judged(KEY_PICK, fact_unsupported(draft, arc, a),
                  had_support ? MISTAKE_GONE_SUPPORT : MISTAKE_KEPT_UNSUPPORTED);
}

static QuizOption far_value(const QuizDraft *draft, int arc, int y, int b) {
    Remark why = draft_remark(draft, value_thing(y, b), arc_thing(draft, arc),
                              "Revising %s removes values only from %s, so %s stays for now.",
                              draft_arc(draft, arc), draft_name(draft, ends_of(draft, arc).x),
                              draft_value(draft, y, b));
    return judged(KEY_LEAVE, why, MISTAKE_WRONG_END);
}

/* In the order of the variables, which does not show the end that may lose values. */
static bool offer_both_ends(QuizDraft *draft, int arc) {
    const Problem *problem = draft->problem;
    int total = 0;
    for (int z = 0; z < problem->variables.count; z++) {
        total += arc_involves(problem, arc, z) ? draft->state->size[z] : 0;
    }
    for (int z = 0; total <= MAX_QUIZ_OPTIONS && z < problem->variables.count; z++) {
        IntArray values = arc_involves(problem, arc, z) ? draft_values(draft, z) : (IntArray){0};
        for (int i = 0; i < values.count; i++) {
            int c = values.items[i];
            draft_offer(draft, value_thing(z, c), NULL,
                        z == ends_of(draft, arc).x ? revised_value(draft, arc, c)
                                                   : far_value(draft, arc, z, c));
        }
    }
    return total <= MAX_QUIZ_OPTIONS;
}

static bool write_revision(QuizDraft *draft, QuizQuestion *question) {
    int arc = draft->event.subject;
    Arc ends = ends_of(draft, arc);
    question->revealed_at = draft_end(draft, EVENTS(ANY_REVISION_WORK));
    if (!offer_both_ends(draft, arc)) {
        return false;
    }
    const char *x = draft_name(draft, ends.x);
    const char *y = ends.y == NONE ? "the other variables" : draft_name(draft, ends.y);
    draft_focus(draft, arc_thing(draft, arc));
    question->context = draft_text(draft, "%s revises the arc %s.",
                                   draft->playback->algorithm->name, arc_and_rule(draft, arc));
    question->prompt = "Which values go, if any?";
    question->hints[HINT_RULE].text =
        ends.y == NONE
            ? "A revision removes values from the variable that the arc starts at: those that "
              "cannot satisfy the constraint with any values left in its other variables."
            : "A revision removes values from the variable that the arc starts at: those that "
              "have no compatible value left at the other end.";
    question->hints[HINT_WHERE] = draft_remark(
        draft, variable_thing(ends.x), arc_thing(draft, arc),
        "Take each value of %s in turn, and look for one support in what is left of %s.", x, y);
    int first = draft_values(draft, ends.x).items[0];
    bool several = false;
    const char *losses = tell_losses(draft, ends.x, &several);
    if (losses) {
        question->reason = draft_text(draft, "%s, which %s no support in %s.", losses,
                                      several ? "have" : "has", y);
    } else {
        question->reason = draft_text(draft, "Every value of %s has a support in %s.", x, y);
        question->hints[HINT_WORKED] = revised_value(draft, arc, first).why;
    }
    return true;
}

const QuestionKind ASK_REVISION = {SKILL_REVISE,   {EVENT_REVISE},    revision_chance,
                                   write_revision, .pick_many = true, .in_a_row = 6,
                                   .at_most = 10};
