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
    int arc = draft->event.subject;
    Arc ends = ends_of(draft, arc);
    if (supports->count == 0) {
        return fact_unsupported(draft, arc, draft->event.a);
    }
    Remark remark = draft_remark(
        draft, value_thing(ends.x, draft->event.a), arc_thing(draft, arc),
        "%s has %s in what is left of %s: %s.", draft_value(draft, ends.x, draft->event.a),
        supports->count == 1 ? "one support"
                             : phrase_count(draft->arena, supports->count, "support"),
        draft_name(draft, ends.y), draft_list(draft, ends.y, supports));
    for (int i = 0; i < supports->count; i++) {
        remark_light(draft, &remark, value_thing(ends.y, supports->items[i]));
    }
    return remark;
}

static void offer_counts(QuizDraft *draft, int most, int right, Remark why) {
    int lost = lost_supports(draft, draft->event.subject, draft->event.a).count;
    for (int count = 0; count <= most; count++) {
        Mistake mistake = count == 1 && right > 1 ? MISTAKE_STOPPED_COUNTING : MISTAKE_NONE;
        mistake = lost > 0 && count == right + lost ? MISTAKE_GONE_SUPPORT : mistake;
        draft_offer_text(draft, draft_text(draft, "%d", count), "The count",
                         judged(count == right ? KEY_PICK : KEY_LEAVE, why, mistake));
    }
}

static bool write_count(QuizDraft *draft, QuizQuestion *question) {
    int arc = draft->event.subject;
    int a = draft->event.a;
    Arc ends = ends_of(draft, arc);
    if (draft->state->size[ends.y] >= MAX_QUIZ_OPTIONS) {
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
    offer_counts(draft, min_int(domain_size(draft->problem, ends.y), MAX_QUIZ_OPTIONS - 1),
                 supports.count, why);
    const char *value = draft_value(draft, ends.x, a);
    draft_focus(draft, arc_thing(draft, arc));
    draft_focus(draft, value_thing(ends.x, a));
    question->revealed_at = end + 1;
    question->context =
        draft_text(draft, "AC-4 is setting up the arc %s.", arc_and_rule(draft, arc));
    question->prompt = draft_text(draft, "What does the counter of %s come to?", value);
    question->hints[HINT_RULE].text = "A counter is the number of supports that the value has on "
                                      "this one arc. AC-4 counts them all.";
    question->hints[HINT_WHERE] =
        remark_on(draft, variable_thing(ends.y), "Test %s against every value that is left in %s.",
                  value, draft_name(draft, ends.y));
    question->hints[HINT_WORKED] = fact_pair(draft, arc, a, draft_event(draft, draft->at + 1).b);
    question->reason = why.text;
    return true;
}

const QuestionKind ASK_COUNT = {SKILL_COUNT_SUPPORTS, {EVENT_EXAMINE}, count_chance, write_count,
                                .comes_before = true, .in_a_row = 1,   .at_most = 5};
