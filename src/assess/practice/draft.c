#include "assess/practice/draft.h"

#include "csp/wide_arcs.h"

#include <assert.h>

int draft_end(const Draft *draft, EventSet within) {
    int end = draft->at + 1;
    while (end < draft->playback->log.count && event_in(draft_event(draft, end), within)) {
        end++;
    }
    return end;
}

int draft_find(const Draft *draft, int end, EventSet kinds, int subject, int a) {
    for (int at = draft->state->position; at < end; at++) {
        Event event = draft_event(draft, at);
        if (event_in(event, kinds) && (subject == NONE || event.subject == subject) &&
            (a == NONE || event.a == a)) {
            return at;
        }
    }
    return NONE;
}

IntArray draft_values(const Draft *draft, int x) {
    return state_values(draft->state, x, draft->state->position, draft->arena);
}

bool arc_involves(const Problem *problem, int arc, int z) {
    Arc ends = problem->arcs.items[arc];
    if (ends.y != NONE) {
        return z == ends.x || z == ends.y;
    }
    const Constraint *constraint = wide_constraint(problem, arc);
    for (int i = 0; i < constraint->arity; i++) {
        if (constraint->scope[i] == z) {
            return true;
        }
    }
    return false;
}

const char *draft_text(const Draft *draft, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vprintf(draft->arena, format, arguments);
    va_end(arguments);
    return text;
}

const char *draft_name(const Draft *draft, int x) {
    return variable_name(draft->problem, x);
}

const char *draft_value(const Draft *draft, int x, int a) {
    return phrase_assignment(draft->arena, draft->problem, x, a);
}

const char *draft_arc(const Draft *draft, int arc) {
    return phrase_arc(draft->arena, draft->problem, arc);
}

Remark draft_remark(const Draft *draft, Thing first, Thing second, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    Remark remark = {.text = arena_vprintf(draft->arena, format, arguments)};
    va_end(arguments);
    const Thing things[] = {first, second};
    for (int i = 0; i < COUNT_OF(things); i++) {
        if (things[i].kind != THING_WORD) {
            ARRAY_PUSH(draft->arena, &remark.lit, things[i]);
        }
    }
    return remark;
}

void draft_focus(Draft *draft, Thing thing) {
    ARRAY_PUSH(draft->arena, &draft->question->focus, thing);
}

static const char *label_of(const Draft *draft, Thing thing) {
    if (thing.kind == THING_ARC) {
        return draft_arc(draft, thing.arc);
    }
    return thing.kind == THING_VARIABLE ? draft_name(draft, thing.x)
                                        : value_text(draft->problem, thing.x, thing.a);
}

static const char *group_of(const Draft *draft, Thing thing) {
    const char *values = draft_text(draft, "Values of %s", draft_name(draft, thing.x));
    return thing.kind == THING_SLOT
               ? draft_text(draft, "%s, on %s", values, draft_arc(draft, thing.arc))
               : values;
}

/* A hidden variable's names belong to the playback, which the question may outlive. */
void draft_offer(Draft *draft, QuizOption option) {
    assert(draft->question->options.count < MAX_QUIZ_OPTIONS);
    option.label =
        arena_strdup(draft->arena, option.label ? option.label : label_of(draft, option.thing));
    option.group = option.group ? option.group : group_of(draft, option.thing);
    ARRAY_PUSH(draft->arena, &draft->question->options, option);
}
