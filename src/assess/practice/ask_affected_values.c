/* What a value from the queue of removed values does to those that relied on it: "which counters
 * fall?" and "which reach zero?" under AC-4, and "which values must look again?" under AC-6. */
#include "assess/practice/question_builder.h"

#include <limits.h>

typedef QuizOption SlotJudge(const QuizDraft *draft, int arc, int a);

static int end_of_work(const QuizDraft *draft) {
    return draft_end(draft, EVENTS(ANY_LIST_READ, ANY_REVISION_WORK, EVENT_QUEUE_VALUE));
}

static Chance chance_under(const QuizDraft *draft, Memory memory) {
    if (draft->playback->algorithm->memory != memory) {
        return CHANCE_NONE;
    }
    return chance_that(draft, end_of_work(draft), EVENTS(EVENT_DECREMENT, EVENT_LOSE_SUPPORT));
}

/* The algorithm does not get to a value after a wipe-out, nor after a twin arc has removed it. */
static OptionKey key_if_reached(const QuizDraft *draft, EventSet kinds, int arc, int a) {
    return draft_find(draft, end_of_work(draft), kinds, arc, a) == NONE ? KEY_EITHER : KEY_PICK;
}

static bool has_room(const QuizDraft *draft, int others) {
    const IntArray *into_y = &draft->problem->arcs_into[draft->y];
    int total = others;
    for (int i = 0; i < into_y->count; i++) {
        total += draft->state->size[ends_of(draft, into_y->items[i]).x];
    }
    return into_y->count > 0 && total <= MAX_QUIZ_OPTIONS;
}

/* Offers the values of y's neighbours, except those for which the judge gives no `why`. */
static void offer_neighbours(QuizDraft *draft, SlotJudge *judge) {
    const IntArray *into_y = &draft->problem->arcs_into[draft->y];
    for (int i = 0; i < into_y->count; i++) {
        int arc = into_y->items[i];
        IntArray values = draft_values(draft, ends_of(draft, arc).x);
        for (int k = 0; k < values.count; k++) {
            QuizOption option = judge(draft, arc, values.items[k]);
            if (option.why.text) {
                draft_offer(draft, slot_target(draft, arc, values.items[k]), NULL, option);
            }
        }
    }
    draft_focus(draft, value_target(draft->y, draft->b));
}

/* "X = 1 and Z = 3", the options that are to be picked; or NULL. */
static const char *tell_picked(const QuizDraft *draft) {
    TextArray values = {0};
    for (int i = 0; i < draft->question->options.count; i++) {
        const QuizOption *option = &draft->question->options.items[i];
        if (option->key == KEY_PICK) {
            QuizTarget slot = option->target;
            bool has_twin = *phrase_edge_mark(draft->arena, draft->problem, arc_edge(slot.arc));
            const char *value = draft_value(draft, slot.x, slot.a);
            ARRAY_PUSH(draft->arena, &values,
                       has_twin ? draft_text(draft, "%s on %s", value, draft_arc(draft, slot.arc))
                                : value);
        }
    }
    return values.count > 0 ? phrase_list(draft->arena, &values) : NULL;
}

static Remark about_slot(const QuizDraft *draft, int arc, int a, const char *rest) {
    QuizTarget slot = slot_target(draft, arc, a);
    return draft_remark(draft, slot, value_target(draft->y, draft->b), "On %s, %s %s.",
                        draft_arc(draft, arc), draft_value(draft, slot.x, a), rest);
}

static bool went_before_set_up(const QuizDraft *draft, int arc) {
    return draft->state->removed_at[value_id(draft->problem, draft->y, draft->b)] <
           draft->state->revised_at[arc];
}

static QuizOption judge_fall(const QuizDraft *draft, int arc, int a) {
    if (!arc_allows(draft->problem, arc, a, draft->b)) {
        Remark why = fact_pair(draft, arc, a, draft->b);
        why.text = draft_text(draft, "%s So {Y=b} was never in its count.", why.text);
        return judged(KEY_LEAVE, why, MISTAKE_NEVER_COUNTED);
    }
    if (went_before_set_up(draft, arc)) {
        const char *rest =
            draft_text(draft, "never counted {Y=b}, which had gone before that arc was set up");
        return judged(KEY_LEAVE, about_slot(draft, arc, a, rest), MISTAKE_NEVER_COUNTED);
    }
    const char *rest = draft_text(draft, "counted {Y=b} as a support, so its counter falls");
    return judged(key_if_reached(draft, EVENTS(EVENT_DECREMENT), arc, a),
                  about_slot(draft, arc, a, rest), MISTAKE_MISSED_DEPENDANT);
}

/* These get headings like the others, so that they do not stand out as wrong. */
static void offer_own_counters(QuizDraft *draft) {
    const IntArray *from_y = &draft->problem->arcs_from[draft->y];
    for (int i = 0; i < from_y->count; i++) {
        int arc = from_y->items[i];
        if (draft->state->counter[slot_id(draft->problem, arc, draft->b)] != NONE) {
            QuizTarget slot = slot_target(draft, arc, draft->b);
            Remark why = remark_on(draft, slot,
                                   "{Y=b} has gone, so its own counters no longer matter: those "
                                   "that fall belong to the values it supported.");
            draft_offer(draft, slot, NULL, judged(KEY_LEAVE, why, MISTAKE_OWN_COUNTER));
        }
    }
}

/* The screen does not show which arcs were set up too late to count the value. */
static const char *tell_late_arcs(const QuizDraft *draft) {
    const IntArray *into_y = &draft->problem->arcs_into[draft->y];
    TextArray late = {0};
    for (int i = 0; i < into_y->count; i++) {
        if (went_before_set_up(draft, into_y->items[i])) {
            ARRAY_PUSH(draft->arena, &late, draft_arc(draft, into_y->items[i]));
        }
    }
    return late.count == 0 ? ""
                           : draft_text(draft, " It had gone before %s %s set up.",
                                        phrase_first(draft->arena, &late, late.count),
                                        late.count == 1 ? "was" : "were");
}

static Chance fall_chance(const QuizDraft *draft) {
    return chance_under(draft, MEMORY_COUNTERS);
}

static bool write_fall(QuizDraft *draft, QuizQuestion *question) {
    if (!has_room(draft, draft->problem->arcs_from[draft->y].count)) {
        return false;
    }
    offer_neighbours(draft, judge_fall);
    offer_own_counters(draft);
    question->context = draft_text(draft, "AC-4 takes the removed value {Y=b} from the queue.%s",
                                   tell_late_arcs(draft));
    question->prompt = "Which counters fall, if any?";
    question->hints[HINT_RULE].text =
        "A counter falls by one if the removed value was among the supports that it counted.";
    question->hints[HINT_WHERE] = remark_on(draft, value_target(draft->y, draft->b),
                                            "On each arc into {Y} that was set up while {Y=b} was "
                                            "there, find the values compatible with it.");
    const char *picked = tell_picked(draft);
    question->reason = draft_text(draft, "%s counted {Y=b} as a support.",
                                  picked ? picked : "No value that is left");
    /* ASK_ZERO comes next. */
    question->revealed_at = picked ? question->asked_at : end_of_work(draft);
    return true;
}

const QuestionKind ASK_FALL = {
    SKILL_COUNTERS_FALL, {EVENT_PROPAGATE}, fall_chance,  write_fall,
    .pick_many = true,   .in_a_row = 3,     .at_most = 6,
};

static Chance zero_chance(const QuizDraft *draft) {
    bool follows = draft->last_asked == draft->at - 1 && fall_chance(draft) == CHANCE_EVENTFUL &&
                   draft_event(draft, draft->last_asked).kind == EVENT_PROPAGATE;
    return follows ? CHANCE_EVENTFUL : CHANCE_NONE;
}

static QuizOption judge_zero(const QuizDraft *draft, int arc, int a) {
    if (judge_fall(draft, arc, a).key == KEY_LEAVE) {
        return (QuizOption){0};
    }
    int count = draft->state->counter[slot_id(draft->problem, arc, a)];
    if (count > 1) {
        const char *rest = draft_text(draft, "stays for now: its counter only falls from %d to %d",
                                      count, count - 1);
        return judged(KEY_LEAVE, about_slot(draft, arc, a, rest), MISTAKE_REMOVED_EARLY);
    }
    const char *rest = draft_text(draft, "has only {Y=b} in its count, which falls from 1 to 0");
    return judged(key_if_reached(draft, EVENTS(EVENT_REMOVE), arc, a),
                  about_slot(draft, arc, a, rest), MISTAKE_MISSED_ZERO);
}

static bool write_zero(QuizDraft *draft, QuizQuestion *question) {
    offer_neighbours(draft, judge_zero);
    question->revealed_at = end_of_work(draft);
    question->context = draft_text(draft, "Each counter that counted {Y=b} is about to fall.");
    question->prompt = "Which reach zero, if any, so that their values go?";
    question->hints[HINT_RULE].text =
        "A counter falls by exactly one. At zero, its value has no support on that arc, and goes.";
    question->hints[HINT_WHERE] =
        remark_on(draft, value_target(draft->y, draft->b),
                  "Read each counter as it stands. Did it count anything besides {Y=b}?");
    const char *picked = tell_picked(draft);
    question->reason = picked ? draft_text(draft, "{Y=b} was the last support of %s.", picked)
                              : draft_text(draft, "Each counter had counted more than just {Y=b}.");
    return true;
}

const QuestionKind ASK_ZERO = {
    SKILL_COUNTERS_ZERO,  {EVENT_DECREMENT, EVENT_SKIP},
    zero_chance,          write_zero,
    .comes_before = true, .pick_many = true,
    .in_a_row = INT_MAX,  .at_most = INT_MAX,
};

static Chance look_again_chance(const QuizDraft *draft) {
    return chance_under(draft, MEMORY_SUPPORTS);
}

static QuizOption judge_look(const QuizDraft *draft, int arc, int a) {
    int stored = draft->state->support[slot_id(draft->problem, arc, a)];
    if (stored == draft->b) {
        const char *rest =
            draft_text(draft, "has {Y=b} as its stored support, so it needs another");
        return judged(key_if_reached(draft, EVENTS(EVENT_LOSE_SUPPORT), arc, a),
                      about_slot(draft, arc, a, rest), MISTAKE_MISSED_DEPENDANT);
    }
    const char *support = draft_value(draft, draft->y, stored);
    const char *rest =
        arc_allows(draft->problem, arc, a, draft->b)
            ? draft_text(draft, "is compatible with {Y=b}, but its stored support is %s", support)
            : draft_text(draft, "has %s as its stored support, not {Y=b}", support);
    Remark why = about_slot(draft, arc, a, rest);
    remark_light(draft, &why, value_target(draft->y, stored));
    return judged(KEY_LEAVE, why, MISTAKE_NOT_ITS_SUPPORT);
}

static bool write_look_again(QuizDraft *draft, QuizQuestion *question) {
    if (!has_room(draft, 0)) {
        return false;
    }
    offer_neighbours(draft, judge_look);
    question->context = draft_text(draft, "AC-6 takes the removed value {Y=b} from the queue.");
    question->prompt = "Which values must look for a new support, if any?";
    question->hints[HINT_RULE].text = "Each value stores one support on each arc, and looks again "
                                      "only when that very support is taken from the queue.";
    question->hints[HINT_WHERE] =
        remark_on(draft, value_target(draft->y, draft->b),
                  "On each arc into {Y}, find the values whose stored support is {Y=b}.");
    const char *picked = tell_picked(draft);
    question->reason =
        picked ? draft_text(draft, "{Y=b} is the stored support of %s.", picked)
               : draft_text(draft, "No value that is left has {Y=b} as its stored support.");
    /* Their searches come next. */
    question->revealed_at = picked ? question->asked_at : end_of_work(draft);
    return true;
}

const QuestionKind ASK_LOOK_AGAIN = {
    SKILL_LOOK_AGAIN,  {EVENT_PROPAGATE}, look_again_chance, write_look_again,
    .pick_many = true, .in_a_row = 3,     .at_most = 5,
};
