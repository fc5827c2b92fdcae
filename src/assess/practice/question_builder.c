#include "assess/practice/question_builder.h"

#include "narrate/sentence_template.h"

#include <assert.h>

int draft_end(const QuizDraft *draft, EventSet within) {
    int end = draft->at + 1;
    while (end < draft->playback->log.count && event_in(draft_event(draft, end), within)) {
        end++;
    }
    return end;
}

int draft_find(const QuizDraft *draft, int end, EventSet kinds, int subject, int a) {
    for (int at = draft->state->position; at < end; at++) {
        Event event = draft_event(draft, at);
        if (event_in(event, kinds) && (subject == NONE || event.subject == subject) &&
            (a == NONE || event.a == a)) {
            return at;
        }
    }
    return NONE;
}

bool arc_involves(const Problem *problem, int arc, int z) {
    ArcScope others = supporting_variables(problem, arc);
    bool found = z == problem->arcs.items[arc].x;
    for (int i = 0; i < others.count; i++) {
        found = found || others.items[i] == z;
    }
    return found;
}

void draft_set_operands(QuizDraft *draft, Event event) {
    bool is_taken = event.kind == EVENT_PROPAGATE;
    draft->arc = event_arc(event);
    draft->x = event_x(draft->problem, event);
    draft->y = is_taken ? event.subject : event_y(draft->problem, event);
    draft->a = event.a;
    draft->b = is_taken ? event.a : event.b;
}

static const char *fill(const QuizDraft *draft, const char *format, va_list arguments) {
    Operands operands = {draft->arc, draft->x, draft->y, NONE, draft->a, draft->b, 0};
    return fill_sentence(draft->arena, draft->problem, operands, format, arguments);
}

const char *draft_text(const QuizDraft *draft, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = fill(draft, format, arguments);
    va_end(arguments);
    return text;
}

void remark_light(const QuizDraft *draft, Remark *remark, QuizTarget target) {
    if (target.kind != TARGET_NONE) {
        ARRAY_PUSH(draft->arena, &remark->lit, target);
    }
}

Remark remark_on(const QuizDraft *draft, QuizTarget target, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Remark remark = {.text = fill(draft, format, arguments)};
    va_end(arguments);
    remark_light(draft, &remark, target);
    return remark;
}

Remark draft_remark(const QuizDraft *draft, QuizTarget first, QuizTarget second, const char *format,
                    ...) {
    va_list arguments;
    va_start(arguments, format);
    Remark remark = {.text = fill(draft, format, arguments)};
    va_end(arguments);
    remark_light(draft, &remark, first);
    remark_light(draft, &remark, second);
    return remark;
}

static const char *label_of(const QuizDraft *draft, QuizTarget target) {
    if (target.kind == TARGET_ARC) {
        return draft_arc(draft, target.arc);
    }
    return target.kind == TARGET_VARIABLE ? draft_name(draft, target.x)
                                          : value_text(draft->problem, target.x, target.a);
}

static const char *group_of(const QuizDraft *draft, QuizTarget target) {
    const char *values = draft_text(draft, "Values of %s", draft_name(draft, target.x));
    return target.kind == TARGET_SLOT
               ? draft_text(draft, "%s, on %s", values, draft_arc(draft, target.arc))
               : values;
}

static void add_option(QuizDraft *draft, QuizTarget target, const char *label, const char *group,
                       QuizOption option) {
    assert(draft->question->options.count < MAX_QUIZ_OPTIONS);
    option.target = target;
    /* A hidden variable's names belong to the playback, which the question may outlive. */
    option.label = arena_strdup(draft->arena, label);
    option.group = group;
    ARRAY_PUSH(draft->arena, &draft->question->options, option);
}

void draft_offer(QuizDraft *draft, QuizTarget target, const char *group, QuizOption option) {
    add_option(draft, target, label_of(draft, target), group ? group : group_of(draft, target),
               option);
}

void draft_offer_text(QuizDraft *draft, const char *label, const char *group, QuizOption option) {
    add_option(draft, no_target(), label, group, option);
}
