/* Describes the steps that a round does by itself, between one question and the next. */
#include "app/modes/practise/round_progression.h"

#include "base/string_builder.h"
#include "base/utf8.h"
#include "events/event_subject.h"
#include "narrate/phrases.h"

/* A clause names only a few things, and else counts them. */
enum { MAX_NAMED_EVENTS = 3, MAX_NAMES_LENGTH = 26 };

typedef struct {
    EventList events;
    const char *verb, *noun, *after;
} SkippedWork;

static const SkippedWork SKIPPED_WORK[] = {
    {{EVENT_BACKTRACK}, "undid", "choice", ""},
    {{ANY_NODE}, "tried", "choice", ""},
    {{EVENT_UNARY}, "applied", "unary constraint", ""},
    {{EVENT_SET_UP}, "set up", "arc", ""},
    {{EVENT_REVISE}, "revised", "arc", ""},
    {{EVENT_PROPAGATE}, "took", "value", " from the queue"},
    {{ANY_REMOVAL}, "removed", "value", ""},
    {{EVENT_REQUEUE}, "queued", "arc", ""},
};

/* Returns NULL for an event that can only be counted. */
static const char *name_of(const Problem *problem, Event event, Arena *arena) {
    switch (event.kind) {
    case EVENT_BACKTRACK:
    case EVENT_UNARY:
        return NULL;
    case EVENT_TRY:
    case EVENT_SPLIT:
        return phrase_decision(arena, problem, event);
    case EVENT_PROPAGATE:
        return phrase_assignment(arena, problem, event.subject, event.a);
    case EVENT_REMOVE:
    case EVENT_UNARY_REMOVE:
        return phrase_assignment(arena, problem, event_x(problem, event), event.a);
    default:
        return phrase_arc(arena, problem, event.subject);
    }
}

/* Gives a text such as "L→M and M→L" or "12 arcs", or NULL if there are no such events. */
static const char *describe_events(const Playback *playback, const SkippedWork *work, int from,
                                   int until, Arena *arena) {
    TextArray names = {0};
    int count = 0;
    for (int at = from; at < until; at++) {
        Event event = log_at(&playback->log, at);
        if (event_in(event, listed_events(work->events)) && ++count <= MAX_NAMED_EVENTS) {
            ARRAY_PUSH(arena, &names, name_of(playback->problem, event, arena));
        }
    }
    if (count == 0) {
        return NULL;
    }
    const char *list =
        count <= MAX_NAMED_EVENTS && names.items[0] ? phrase_list(arena, &names) : NULL;
    return list && utf8_length(list) <= MAX_NAMES_LENGTH ? list
                                                         : phrase_count(arena, count, work->noun);
}

/* Most questions are asked inside a piece of work, which the question itself names. */
static int start_of_own_work(const Playback *playback, const QuizQuestion *question) {
    if (question->skill == SKILL_CONCLUDE || question->skill == SKILL_CHOOSE_VARIABLE) {
        return question->asked_at;
    }
    int step = playback_step_at(playback, GRAIN_ARC, question->asked_at);
    return playback_step_end(playback, GRAIN_ARC, max_int(step - 1, 0));
}

const char *describe_skipped_steps(const Playback *playback, int from, const QuizQuestion *question,
                                   Arena *arena) {
    int until = start_of_own_work(playback, question);
    Builder clauses = {.arena = arena};
    bool has_removed = false;
    for (int i = 0; i < COUNT_OF(SKIPPED_WORK); i++) {
        const SkippedWork *work = &SKIPPED_WORK[i];
        const char *objects = describe_events(playback, work, from, until, arena);
        if (objects) {
            builder_printf(&clauses, "%s%s %s%s", clauses.length > 0 ? "; " : "", work->verb,
                           objects, work->after);
            has_removed |= event_sets_meet(listed_events(work->events), EVENTS(ANY_REMOVAL));
        }
    }
    return clauses.length == 0
               ? NULL
               : arena_printf(arena, "Meanwhile, Arcstep %s%s.", builder_text(&clauses),
                              has_removed ? "" : "; no value went");
}
