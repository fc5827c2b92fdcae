/* What a value from the queue of removed values does to those that relied on it: "which counters
 * fall?" and "which reach zero?" under AC-4, and "which values must look again?" under AC-6. */
#include "assess/practice/question_builder.h"

#include <limits.h>

#define ANY_SUPPORT_LOSS EVENT_DECREMENT, EVENT_LOSE_SUPPORT
#define ANY_PROPAGATION ANY_LIST_READ, ANY_REVISION_WORK, EVENT_QUEUE_VALUE

/* The value y = b that has been taken from the queue, and where the work on it ends. */
typedef struct {
    int y, b;
    const char *text;
    int end;
} LostValue;

typedef QuizOption SlotJudge(const QuizDraft *draft, LostValue loss, int arc, int a);

static LostValue loss_at_hand(const QuizDraft *draft) {
    Event taken = draft_event(draft, draft->state->position - 1);
    return (LostValue){taken.subject, taken.a, draft_value(draft, taken.subject, taken.a),
                       draft_end(draft, EVENTS(ANY_PROPAGATION))};
}

static Chance chance_under(const QuizDraft *draft, Memory memory) {
    if (draft->playback->algorithm->memory != memory) {
        return CHANCE_NONE;
    }
    int end = draft_end(draft, EVENTS(ANY_PROPAGATION));
    return chance_of(draft_find(draft, end, EVENTS(ANY_SUPPORT_LOSS), NONE, NONE) != NONE);
}

/* The algorithm does not get to a value after a wipe-out, nor after a twin arc has removed it. */
static OptionKey key_if_reached(const QuizDraft *draft, LostValue loss, EventSet kinds, int arc,
                                int a) {
    return draft_find(draft, loss.end, kinds, arc, a) == NONE ? KEY_EITHER : KEY_PICK;
}

static bool has_room(const QuizDraft *draft, int others) {
    const IntArray *into_y = &draft->problem->arcs_into[draft->event.subject];
    int total = others;
    for (int i = 0; i < into_y->count; i++) {
        total += draft->state->size[ends_of(draft, into_y->items[i]).x];
    }
    return into_y->count > 0 && total <= MAX_QUIZ_OPTIONS;
}

/* The values of y's neighbours, less any for which the judge has no `why`. */
static void offer_neighbours(QuizDraft *draft, LostValue loss, SlotJudge *judge) {
    const IntArray *into_y = &draft->problem->arcs_into[loss.y];
    for (int i = 0; i < into_y->count; i++) {
        int arc = into_y->items[i];
        IntArray values = draft_values(draft, ends_of(draft, arc).x);
        for (int k = 0; k < values.count; k++) {
            QuizOption option = judge(draft, loss, arc, values.items[k]);
            if (option.why.text) {
                draft_offer(draft, slot_thing(draft, arc, values.items[k]), NULL, option);
            }
        }
    }
    draft_focus(draft, value_thing(loss.y, loss.b));
}

/* "X = 1 and Z = 3", the options that are to be picked; or NULL. */
static const char *tell_picked(const QuizDraft *draft) {
    TextArray values = {0};
    for (int i = 0; i < draft->question->options.count; i++) {
        const QuizOption *option = &draft->question->options.items[i];
        if (option->key == KEY_PICK) {
            Thing slot = option->thing;
            bool has_twin = *phrase_edge_mark(draft->arena, draft->problem, arc_edge(slot.arc));
            const char *value = draft_value(draft, slot.x, slot.a);
            ARRAY_PUSH(draft->arena, &values,
                       has_twin ? draft_text(draft, "%s on %s", value, draft_arc(draft, slot.arc))
                                : value);
        }
    }
    return values.count > 0 ? phrase_list(draft->arena, &values) : NULL;
}

/* A sentence on x = a, the value of a slot. `format` has the rest of it. */
PRINTF_LIKE(5, 6)
static Remark about_slot(const QuizDraft *draft, LostValue loss, int arc, int a, const char *format,
                         ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *rest = arena_vprintf(draft->arena, format, arguments);
    va_end(arguments);
    Thing slot = slot_thing(draft, arc, a);
    return draft_remark(draft, slot, value_thing(loss.y, loss.b), "On %s, %s %s.",
                        draft_arc(draft, arc), draft_value(draft, slot.x, a), rest);
}

static bool went_before_set_up(const QuizDraft *draft, LostValue loss, int arc) {
    return draft->state->removed_at[value_id(draft->problem, loss.y, loss.b)] <
           draft->state->revised_at[arc];
}

static QuizOption judge_fall(const QuizDraft *draft, LostValue loss, int arc, int a) {
    if (!arc_allows(draft->problem, arc, a, loss.b)) {
        Remark why = fact_pair(draft, arc, a, loss.b);
        why.text = draft_text(draft, "%s So %s was never in its count.", why.text, loss.text);
        return judged(KEY_LEAVE, why, MISTAKE_NEVER_COUNTED);
    }
    if (went_before_set_up(draft, loss, arc)) {
        Remark why =
            about_slot(draft, loss, arc, a,
                       "never counted %s, which had gone before that arc was set up", loss.text);
        return judged(KEY_LEAVE, why, MISTAKE_NEVER_COUNTED);
    }
    Remark why =
        about_slot(draft, loss, arc, a, "counted %s as a support, so its counter falls", loss.text);
    return judged(key_if_reached(draft, loss, EVENTS(EVENT_DECREMENT), arc, a), why,
                  MISTAKE_MISSED_DEPENDANT);
}

/* Under headings like the others', so that they do not stand out as the wrong ones. */
static void offer_own_counters(QuizDraft *draft, LostValue loss) {
    const IntArray *from_y = &draft->problem->arcs_from[loss.y];
    for (int i = 0; i < from_y->count; i++) {
        int arc = from_y->items[i];
        if (draft->state->counter[slot_id(draft->problem, arc, loss.b)] != NONE) {
            Thing slot = slot_thing(draft, arc, loss.b);
            Remark why = remark_on(draft, slot,
                                   "%s has gone, so its own counters no longer matter: those "
                                   "that fall belong to the values it supported.",
                                   loss.text);
            draft_offer(draft, slot, NULL, judged(KEY_LEAVE, why, MISTAKE_OWN_COUNTER));
        }
    }
}

/* The screen does not show which arcs were set up too late to count the value. */
static const char *tell_late_arcs(const QuizDraft *draft, LostValue loss) {
    const IntArray *into_y = &draft->problem->arcs_into[loss.y];
    TextArray late = {0};
    for (int i = 0; i < into_y->count; i++) {
        if (went_before_set_up(draft, loss, into_y->items[i])) {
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
    if (!has_room(draft, draft->problem->arcs_from[draft->event.subject].count)) {
        return false;
    }
    LostValue loss = loss_at_hand(draft);
    offer_neighbours(draft, loss, judge_fall);
    offer_own_counters(draft, loss);
    question->context = draft_text(draft, "AC-4 takes the removed value %s from the queue.%s",
                                   loss.text, tell_late_arcs(draft, loss));
    question->prompt = "Which counters fall, if any?";
    question->hints[HINT_RULE].text =
        "A counter falls by one if the removed value was among the supports that it counted.";
    question->hints[HINT_WHERE] = remark_on(draft, value_thing(loss.y, loss.b),
                                            "On each arc into %s that was set up while %s was "
                                            "there, find the values compatible with it.",
                                            draft_name(draft, loss.y), loss.text);
    const char *picked = tell_picked(draft);
    question->reason = draft_text(draft, "%s counted %s as a support.",
                                  picked ? picked : "No value that is left", loss.text);
    question->revealed_at = picked ? question->asked_at : loss.end; /* ASK_ZERO comes next. */
    return true;
}

const QuestionKind ASK_FALL = {SKILL_COUNTERS_FALL, {EVENT_PROPAGATE}, fall_chance, write_fall,
                               .pick_many = true,   .in_a_row = 3,     .at_most = 6};

static Chance zero_chance(const QuizDraft *draft) {
    bool follows = draft->last_asked == draft->at - 1 && fall_chance(draft) == CHANCE_EVENTFUL &&
                   draft_event(draft, draft->last_asked).kind == EVENT_PROPAGATE;
    return follows ? CHANCE_EVENTFUL : CHANCE_NONE;
}

static QuizOption judge_zero(const QuizDraft *draft, LostValue loss, int arc, int a) {
    if (judge_fall(draft, loss, arc, a).key == KEY_LEAVE) {
        return (QuizOption){0};
    }
    int count = draft->state->counter[slot_id(draft->problem, arc, a)];
    if (count > 1) {
        Remark why =
            about_slot(draft, loss, arc, a, "stays for now: its counter only falls from %d to %d",
                       count, count - 1);
        return judged(KEY_LEAVE, why, MISTAKE_REMOVED_EARLY);
    }
    Remark why = about_slot(draft, loss, arc, a,
                            "has only %s in its count, which falls from 1 to 0", loss.text);
    return judged(key_if_reached(draft, loss, EVENTS(EVENT_REMOVE), arc, a), why,
                  MISTAKE_MISSED_ZERO);
}

static bool write_zero(QuizDraft *draft, QuizQuestion *question) {
    LostValue loss = loss_at_hand(draft);
    offer_neighbours(draft, loss, judge_zero);
    question->revealed_at = loss.end;
    question->context =
        draft_text(draft, "Each counter that counted %s is about to fall.", loss.text);
    question->prompt = "Which reach zero, if any, so that their values go?";
    question->hints[HINT_RULE].text =
        "A counter falls by exactly one. At zero, its value has no support on that arc, and goes.";
    question->hints[HINT_WHERE] =
        remark_on(draft, value_thing(loss.y, loss.b),
                  "Read each counter as it stands. Did it count anything besides %s?", loss.text);
    const char *picked = tell_picked(draft);
    question->reason =
        picked ? draft_text(draft, "%s was the last support of %s.", loss.text, picked)
               : draft_text(draft, "Each counter had counted more than just %s.", loss.text);
    return true;
}

const QuestionKind ASK_ZERO = {SKILL_COUNTERS_ZERO,  {EVENT_DECREMENT, EVENT_SKIP},
                               zero_chance,          write_zero,
                               .comes_before = true, .pick_many = true,
                               .in_a_row = INT_MAX,  .at_most = INT_MAX};

static Chance look_again_chance(const QuizDraft *draft) {
    return chance_under(draft, MEMORY_SUPPORTS);
}

static QuizOption judge_look(const QuizDraft *draft, LostValue loss, int arc, int a) {
    int stored = draft->state->support[slot_id(draft->problem, arc, a)];
    if (stored == loss.b) {
        Remark why = about_slot(draft, loss, arc, a,
                                "has %s as its stored support, so it needs another", loss.text);
        return judged(key_if_reached(draft, loss, EVENTS(EVENT_LOSE_SUPPORT), arc, a), why,
                      MISTAKE_MISSED_DEPENDANT);
    }
    const char *support = draft_value(draft, loss.y, stored);
    Remark why =
        about_slot(draft, loss, arc, a, "has %s as its stored support, not %s", support, loss.text);
    if (arc_allows(draft->problem, arc, a, loss.b)) {
        why = about_slot(draft, loss, arc, a, "is compatible with %s, but its stored support is %s",
                         loss.text, support);
    }
    remark_light(draft, &why, value_thing(loss.y, stored));
    return judged(KEY_LEAVE, why, MISTAKE_NOT_ITS_SUPPORT);
}

static bool write_look_again(QuizDraft *draft, QuizQuestion *question) {
    if (!has_room(draft, 0)) {
        return false;
    }
    LostValue loss = loss_at_hand(draft);
    offer_neighbours(draft, loss, judge_look);
    question->context =
        draft_text(draft, "AC-6 takes the removed value %s from the queue.", loss.text);
    question->prompt = "Which values must look for a new support, if any?";
    question->hints[HINT_RULE].text = "Each value stores one support on each arc, and looks again "
                                      "only when that very support is taken from the queue.";
    question->hints[HINT_WHERE] =
        remark_on(draft, value_thing(loss.y, loss.b),
                  "On each arc into %s, find the values whose stored support is %s.",
                  draft_name(draft, loss.y), loss.text);
    const char *picked = tell_picked(draft);
    question->reason =
        picked
            ? draft_text(draft, "%s is the stored support of %s.", loss.text, picked)
            : draft_text(draft, "No value that is left has %s as its stored support.", loss.text);
    question->revealed_at = picked ? question->asked_at : loss.end; /* Their searches come next. */
    return true;
}

const QuestionKind ASK_LOOK_AGAIN = {SKILL_LOOK_AGAIN, {EVENT_PROPAGATE}, look_again_chance,
                                     write_look_again, .pick_many = true, .in_a_row = 3,
                                     .at_most = 5};
