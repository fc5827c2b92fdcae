/* "How many supports does it have?", while AC-4 sets up its counters. */
#include "assess/practice/question_builder.h"

#define ANY_COUNTING ANY_CHECK, EVENT_COUNT

/* Forward checking examines values too, after AC-4 has preprocessed. */
static Chance count_chance(const QuizDraft *draft) {
    if (draft->playback->algorithm->memory != MEMORY_COUNTERS || draft->state->depth > 0) {
        return CHANCE_NONE;
    }
    return chance_of(draft_event(draft, draft_end(draft, EVENTS(ANY_COUNTING))).kind == EVENT_KEEP);
}

static Remark tell_supports(const QuizDraft *draft, const IntArray *supports) {
    if (supports->count == 0) {
        return fact_unsupported(draft, draft->arc, draft->a);
    }
    Remark remark =
        draft_remark(draft, value_target(draft->x, draft->a), arc_target(draft, draft->arc),
                     "{X=a} has %s in what is left of {Y}: %s.",
                     supports->count == 1 ? "one support"
                                          : phrase_count(draft->arena, supports->count, "support"),
                     draft_list(draft, draft->y, supports));
    for (int i = 0; i < supports->count; i++) {
        remark_light(draft, &remark, value_target(draft->y, supports->items[i]));
    }
    return remark;
}

static void offer_counts(QuizDraft *draft, int most, int right, Remark why) {
    int lost = lost_supports(draft, draft->arc, draft->a).count;
    for (int count = 0; count <= most; count++) {
        Mistake mistake = count == 1 && right > 1 ? MISTAKE_STOPPED_COUNTING : MISTAKE_NONE;
        mistake = lost > 0 && count == right + lost ? MISTAKE_GONE_SUPPORT : mistake;
        draft_offer_text(draft, draft_text(draft, "%d", count), "The count",
                         judged(count == right ? KEY_PICK : KEY_LEAVE, why, mistake));
    }
}

static bool write_count(QuizDraft *draft, QuizQuestion *question) {
    if (draft->state->size[draft->y] >= MAX_QUIZ_OPTIONS) {
        return false;
    }
    int end = draft_end(draft, EVENTS(ANY_COUNTING));
    IntArray supports = {0};
    for (int at = draft->at; at < end; at++) {
        if (draft_event(draft, at).kind == EVENT_COUNT) {
            ARRAY_PUSH(draft->arena, &supports, draft_event(draft, at).b);
        }
    }
    Remark why = tell_supports(draft, &supports);
    offer_counts(draft, min_int(domain_size(draft->problem, draft->y), MAX_QUIZ_OPTIONS - 1),
                 supports.count, why);
    draft_focus(draft, arc_target(draft, draft->arc));
    draft_focus(draft, value_target(draft->x, draft->a));
    question->revealed_at = end + 1;
    question->context = draft_text(draft, "AC-4 is setting up the arc %s.", arc_and_rule(draft));
    question->prompt = draft_text(draft, "What does the counter of {X=a} come to?");
    question->hints[HINT_RULE].text = "A counter is the number of supports that the value has on "
                                      "this one arc. AC-4 counts them all.";
    question->hints[HINT_WHERE] = remark_on(draft, variable_target(draft->y),
                                            "Test {X=a} against every value that is left in {Y}.");
    question->hints[HINT_WORKED] =
        fact_pair(draft, draft->arc, draft->a, draft_event(draft, draft->at + 1).b);
    question->reason = why.text;
    return true;
}

const QuestionKind ASK_COUNT = {
    SKILL_COUNT_SUPPORTS, {EVENT_EXAMINE}, count_chance, write_count,
    .comes_before = true, .in_a_row = 1,   .at_most = 5,
};
