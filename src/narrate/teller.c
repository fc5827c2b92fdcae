#include "narrate/teller.h"

#include "base/utf8.h"
#include "events/operands.h"

enum { LIST_ROOM = 28 };

const char *say(const Teller *teller, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vprintf(teller->arena, format, arguments);
    va_end(arguments);
    return text;
}

bool fits(const char *text, int room) {
    return utf8_length(text) <= room;
}

const char *or_shorter(const char *text, int room, const char *shorter) {
    return fits(text, room) ? text : shorter;
}

const char *tell_some(const Teller *teller, const TextArray *names) {
    const char *text = phrase_list(teller->arena, names);
    for (int shown = min_int(names->count - 1, 3); shown > 0 && !fits(text, LIST_ROOM); shown--) {
        text = phrase_first(teller->arena, names, shown);
    }
    return text;
}

const char *tell_values_of(const Teller *teller, int x, const IntArray *values) {
    const char *list = phrase_values(teller->arena, teller->problem, x, values);
    return values->count == 1 || fits(list, LIST_ROOM)
               ? list
               : phrase_count(teller->arena, values->count,
                              x < visible_count(teller->problem) ? "value" : "tuple");
}

const char *tell_removed(const Teller *teller, int first) {
    const Playback *playback = teller->step->playback;
    int last = count_below(&playback->removals, teller->step->end);
    int values = 0;
    int tuples = 0;
    for (int i = count_below(&playback->removals, first); i < last; i++) {
        int x = event_x(teller->problem, log_at(&playback->log, playback->removals.items[i]));
        values += x < visible_count(teller->problem);
        tuples += x >= visible_count(teller->problem);
    }
    if (tuples == 0) {
        return values == 0 ? NULL : phrase_count(teller->arena, values, "value");
    }
    const char *hidden = phrase_count(teller->arena, tuples, "tuple");
    return values == 0
               ? hidden
               : say(teller, "%s and %s", phrase_count(teller->arena, values, "value"), hidden);
}

const char *tell_decisions(const Teller *teller) {
    TextArray decisions = {0};
    for (int i = 0; i < teller->state->depth; i++) {
        Event decision = log_at(&teller->step->playback->log, teller->state->nodes[i]);
        ARRAY_PUSH(teller->arena, &decisions,
                   phrase_decision(teller->arena, teller->problem, decision));
    }
    const char *list = phrase_list(teller->arena, &decisions);
    return decisions.count == 1
               ? list
               : or_shorter(list, LIST_ROOM, say(teller, "these %d choices", decisions.count));
}

const char *tell_checks(const Teller *teller) {
    int64_t checks = step_checks(teller->step);
    return checks == 0 ? "no checks" : phrase_count(teller->arena, checks, "check");
}

IntArray removed_since(const Teller *teller, int first) {
    EventArray removals = step_events(teller->step, first, EVENTS(ANY_REMOVAL), teller->arena);
    IntArray values = {0};
    for (int i = 0; i < removals.count; i++) {
        ARRAY_PUSH(teller->arena, &values, removals.items[i].a);
    }
    return values;
}

const char *tell_requirement(const Teller *teller) {
    int arc = teller->step->arc;
    if (teller->has_struck_pairs) {
        return "with which it makes an allowed pair that is not struck out";
    }
    return arc_is_agreement(teller->problem, arc)
               ? "that agrees with it"
               : say(teller, "with which it satisfies %s",
                     phrase_rule(teller->arena, teller->problem, arc));
}
