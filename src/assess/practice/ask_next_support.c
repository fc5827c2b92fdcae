/* AC-6's search for one support: where it resumes, and what it finds.
 *
 * A search from the beginning would find the same support, only more slowly. So it takes the
 * question "which value is checked first?" to tell whether a student knows the difference. */
#include "assess/practice/question_builder.h"

/* How x = a seeks a support, after losing y = b unless b is NONE. A value is NONE if there is none.
 */
typedef struct {
    int checked; /* The first value that it checks. */
    int found;
    int end; /* The index of the event that stores the support, or removes a. */
} SupportScan;

static SupportScan scan_from(const QuizDraft *draft, int opened_at) {
    int end = opened_at + 1;
    while (event_in(draft_event(draft, end), EVENTS(ANY_CHECK))) {
        end++;
    }
    return (SupportScan){draft_event(draft, opened_at + 1).b, draft_event(draft, end).b, end};
}

static bool stores_one_support(const QuizDraft *draft) {
    return draft->playback->algorithm->memory == MEMORY_SUPPORTS;
}

/* Says why the scan passes over the value b of y. The text is NULL if the scan may reach it. */
static QuizOption passed_by(const QuizDraft *draft, int b) {
    QuizTarget value = value_target(draft->y, b);
    const char *text = draft_value(draft, draft->y, b);
    if (b < draft->b) {
        Remark why = draft_remark(
            draft, value, value_target(draft->y, draft->b),
            "%s comes before the lost support, {Y=b}, so it has been ruled out once already: %s.",
            text, state_has(draft->state, draft->y, b) ? "it is not compatible" : "it has gone");
        return judged(KEY_LEAVE, why, MISTAKE_RESTARTED);
    }
    if (!state_has(draft->state, draft->y, b)) {
        return judged(
            KEY_LEAVE,
            remark_on(draft, value, "%s has been removed, so it can support nothing.", text),
            MISTAKE_GONE_SUPPORT);
    }
    return (QuizOption){0};
}

/* Judges y = b, which the search may come to; or with NONE, the answer that there is no value. */
typedef QuizOption ScanJudge(const QuizDraft *draft, SupportScan scan, int b);

/* Values that have gone are offered too, if there is room. */
static bool offer_values(QuizDraft *draft, SupportScan scan, ScanJudge *judge) {
    int size = domain_size(draft->problem, draft->y);
    if (draft->state->size[draft->y] >= MAX_QUIZ_OPTIONS) {
        return false;
    }
    for (int b = 0; b < size; b++) {
        if (size < MAX_QUIZ_OPTIONS || state_has(draft->state, draft->y, b)) {
            QuizOption option = passed_by(draft, b);
            option = option.why.text ? option : judge(draft, scan, b);
            draft_offer(draft, value_target(draft->y, b), NULL, option);
        }
    }
    draft_offer_text(draft, "None", draft->question->options.items[0].group,
                     judge(draft, scan, NONE));
    draft_focus(draft, arc_target(draft, draft->arc));
    draft_focus(draft, value_target(draft->x, draft->a));
    return true;
}

static const char *tell_context(const QuizDraft *draft) {
    if (draft->b == NONE) {
        return draft_text(draft, "AC-6 is setting up the arc %s.", arc_and_rule(draft));
    }
    return draft_text(draft, "{X=a} has lost its support, {Y=b}, on the arc %s.",
                      arc_and_rule(draft));
}

static QuizOption judge_support(const QuizDraft *draft, SupportScan scan, int b) {
    if (b == scan.found) {
        Remark why = b == NONE ? fact_unsupported(draft, draft->arc, draft->a)
                               : fact_pair(draft, draft->arc, draft->a, b);
        return judged(KEY_PICK, why, MISTAKE_NONE);
    }
    if (b == NONE) {
        return judged(KEY_LEAVE, fact_supported(draft, draft->arc, draft->a, scan.found),
                      MISTAKE_REMOVED_SUPPORTED);
    }
    if (!arc_allows(draft->problem, draft->arc, draft->a, b)) {
        return (QuizOption){.why = fact_pair(draft, draft->arc, draft->a, b)};
    }
    Remark why =
        draft_remark(draft, value_target(draft->y, b), value_target(draft->y, scan.found),
                     "%s is a support, but the search stops at the first, and meets %s sooner.",
                     draft_value(draft, draft->y, b), draft_value(draft, draft->y, scan.found));
    return judged(KEY_LEAVE, why, MISTAKE_SKIPPED_SUPPORT);
}

static bool write_support(QuizDraft *draft, QuizQuestion *question) {
    int opened_at = draft->event.kind == EVENT_EXAMINE ? draft->at : draft->at - 1;
    SupportScan scan = scan_from(draft, opened_at);
    draft_set_operands(draft, draft_event(draft, opened_at));
    if (!offer_values(draft, scan, judge_support)) {
        return false;
    }
    bool is_first = draft->b == NONE;
    const char *after =
        is_first ? ""
                 : draft_text(draft, " after %s", value_text(draft->problem, draft->y, draft->b));
    question->revealed_at = scan.end + 1;
    question->context = tell_context(draft);
    question->prompt = draft_text(draft, is_first ? "Which support does it store for {X=a}?"
                                                  : "Which is the next support of {X=a}?");
    question->hints[HINT_RULE].text =
        is_first ? "AC-6 checks the values that are left in order, and stores the first support."
                 : "AC-6 carries on from the lost support, and stores the first one that it meets.";
    question->hints[HINT_WHERE] =
        remark_on(draft, variable_target(draft->y),
                  "Test {X=a} against each value left in {Y}%s, in order.", after);
    question->hints[HINT_WORKED] =
        scan.checked == NONE
            ? remark_on(draft, variable_target(draft->y), "{Y} has no value left%s.", after)
            : fact_pair(draft, draft->arc, draft->a, scan.checked);
    question->reason =
        scan.found == NONE
            ? draft_text(draft, "Nothing left in {Y}%s is compatible with {X=a}, which is removed.",
                         after)
            : draft_text(draft, "%s is the first value left%s that is compatible with {X=a}.",
                         draft_value(draft, draft->y, scan.found), after);
    return true;
}

static Chance first_chance(const QuizDraft *draft) {
    return stores_one_support(draft) && draft->state->depth == 0
               ? chance_of(scan_from(draft, draft->at).found != NONE)
               : CHANCE_NONE;
}

const QuestionKind ASK_FIRST_SUPPORT = {
    SKILL_NEXT_SUPPORT,   {EVENT_EXAMINE}, first_chance, write_support,
    .comes_before = true, .in_a_row = 1,   .at_most = 4,
};

/* A student who has just said that there is nothing to check is not asked what that finds. */
static Chance next_chance(const QuizDraft *draft) {
    if (draft->last_asked == draft->at - 1 && draft->event.kind == EVENT_REMOVE) {
        return CHANCE_NONE;
    }
    return stores_one_support(draft) && draft_event(draft, draft->at - 1).kind == EVENT_LOSE_SUPPORT
               ? chance_of(scan_from(draft, draft->at - 1).found != NONE)
               : CHANCE_NONE;
}

const QuestionKind ASK_NEXT_SUPPORT = {
    SKILL_NEXT_SUPPORT, {ANY_CHECK, EVENT_REMOVE}, next_chance,
    write_support,      .comes_before = true,      .in_a_row = 3,
    .at_most = 6,
};

/* This is asked only where starting from the beginning would check another value first. */
static Chance resume_chance(const QuizDraft *draft) {
    int y = ends_of(draft, draft->event.subject).y;
    for (int b = 0; stores_one_support(draft) && b < draft->event.b; b++) {
        if (state_has(draft->state, y, b)) {
            return chance_of(scan_from(draft, draft->at).checked != NONE);
        }
    }
    return CHANCE_NONE;
}

static Remark tell_resumption(const QuizDraft *draft, SupportScan scan) {
    QuizTarget lost = value_target(draft->y, draft->b);
    if (scan.checked == NONE) {
        return remark_on(draft, lost,
                         "The search resumes after {Y=b}, where no value is left to check.");
    }
    return draft_remark(draft, lost, value_target(draft->y, scan.checked),
                        "The search resumes after {Y=b}, and the next value left is %s.",
                        draft_value(draft, draft->y, scan.checked));
}

static QuizOption judge_resumption(const QuizDraft *draft, SupportScan scan, int b) {
    return (QuizOption){.key = b == scan.checked ? KEY_PICK : KEY_LEAVE,
                        .why = tell_resumption(draft, scan)};
}

static bool write_resume(QuizDraft *draft, QuizQuestion *question) {
    SupportScan scan = scan_from(draft, draft->at);
    if (!offer_values(draft, scan, judge_resumption)) {
        return false;
    }
    question->context = tell_context(draft);
    question->prompt = draft_text(draft, "Which value of {Y} does AC-6 check first?");
    question->hints[HINT_RULE].text = "AC-6 never checks the same pair twice on an arc.";
    question->hints[HINT_WHERE] =
        remark_on(draft, value_target(draft->y, draft->b),
                  "Which values of {Y} did the search go through on its way to {Y=b}?");
    question->reason = tell_resumption(draft, scan).text;
    question->revealed_at = scan.checked == NONE ? scan.end + 1 : question->asked_at;
    return true;
}

const QuestionKind ASK_RESUME = {
    SKILL_RESUME, {EVENT_LOSE_SUPPORT}, resume_chance, write_resume, .in_a_row = 2, .at_most = 3,
};
