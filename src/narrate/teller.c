#include "narrate/teller.h"

#include "base/string_builder.h"
#include "base/text.h"

/* Moves past the placeholder that `format` starts with, and returns its text, or else NULL. */
static const char *take_placeholder(const Teller *teller, const char **format) {
    const char *const operands[][2] = {{"{X}", teller->x},        {"{Y}", teller->y},
                                       {"{a}", teller->a},        {"{X=a}", teller->x_is_a},
                                       {"{Y=b}", teller->y_is_b}, {"{arc}", teller->arc},
                                       {"{where}", teller->where}};
    for (int i = 0; i < COUNT_OF(operands); i++) {
        if (text_take(format, operands[i][0])) {
            return operands[i][1] ? operands[i][1] : "";
        }
    }
    if (!text_take(format, "{checks}")) {
        return NULL;
    }
    int64_t checks = step_checks(teller->step);
    return checks == 0 ? "no checks" : tell_count(teller, checks, "check");
}

const char *say(const Teller *teller, const char *format, ...) {
    Builder filled = {.arena = teller->arena};
    while (*format) {
        const char *operand = *format == '{' ? take_placeholder(teller, &format) : NULL;
        if (!operand) {
            builder_add_bytes(&filled, format++, 1);
        }
        for (; operand && *operand; operand++) { /* A name may hold a percent sign. */
            builder_add(&filled, *operand == '%' ? "%%" : (const char[]){*operand, '\0'});
        }
    }
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vprintf(teller->arena, builder_text(&filled), arguments);
    va_end(arguments);
    return text;
}

EventArray events_in_step(const Teller *teller, EventSet kinds) {
    return step_events(teller->step, teller->step->first, kinds, teller->arena);
}

const char *tell_count(const Teller *teller, int64_t count, const char *noun) {
    return phrase_count(teller->arena, count, noun);
}

const char *tell_assignment(const Teller *teller, int x, int a) {
    return phrase_assignment(teller->arena, teller->problem, x, a);
}

const char *tell_arc(const Teller *teller, int arc) {
    return phrase_arc(teller->arena, teller->problem, arc);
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
               : tell_count(teller, values->count,
                            x < visible_count(teller->problem) ? "value" : "tuple");
}

const char *tell_removed(const Teller *teller, int first) {
    int values = step_removals(teller->step, first, false);
    int tuples = step_removals(teller->step, first, true);
    if (tuples == 0) {
        return values == 0 ? NULL : tell_count(teller, values, "value");
    }
    const char *hidden = tell_count(teller, tuples, "tuple");
    return values == 0 ? hidden
                       : say(teller, "%s and %s", tell_count(teller, values, "value"), hidden);
}

IntArray removed_since(const Teller *teller, int first) {
    EventArray removals = step_events(teller->step, first, EVENTS(ANY_REMOVAL), teller->arena);
    IntArray values = {0};
    for (int i = 0; i < removals.count; i++) {
        ARRAY_PUSH(teller->arena, &values, removals.items[i].a);
    }
    return values;
}
