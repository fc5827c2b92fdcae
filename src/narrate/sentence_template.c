#include "narrate/sentence_template.h"

#include "base/string_builder.h"
#include "base/text.h"

/* Moves past the placeholder that `format` starts with, and returns its text. */
static const char *take_placeholder(Arena *arena, const Problem *problem, Operands of,
                                    const char **format) {
    bool is_wide = of.arc != NONE && arc_is_wide(problem, of.arc);
    if (text_take(format, "{X}")) {
        return variable_name(problem, of.x);
    }
    if (text_take(format, "{Y}")) {
        return is_wide ? phrase_arc_target(arena, problem, of.arc) : variable_name(problem, of.y);
    }
    if (text_take(format, "{Z}")) {
        return variable_name(problem, of.z);
    }
    if (text_take(format, "{a}")) {
        return value_text(problem, of.x, of.a);
    }
    if (text_take(format, "{X=a}")) {
        return phrase_assignment(arena, problem, of.x, of.a);
    }
    if (text_take(format, "{Y=b}")) {
        return is_wide ? arena_printf(arena, "(%s)", phrase_tuple(arena, problem, of.arc, of.b))
                       : phrase_assignment(arena, problem, of.y, of.b);
    }
    if (text_take(format, "{arc}")) {
        return phrase_arc(arena, problem, of.arc);
    }
    if (text_take(format, "{where}")) {
        return *phrase_edge_mark(arena, problem, arc_edge(of.arc))
                   ? arena_printf(arena, "on %s", phrase_arc(arena, problem, of.arc))
                   : arena_printf(arena, "in %s", phrase_arc_target(arena, problem, of.arc));
    }
    if (text_take(format, "{checks}")) {
        return of.checks == 0 ? "no checks" : phrase_count(arena, of.checks, "check");
    }
    ++*format;
    return "{";
}

/* The compiler checks each format where it is written. */
#pragma GCC diagnostic ignored "-Wformat-nonliteral"
const char *fill_sentence(Arena *arena, const Problem *problem, Operands of, const char *format,
                          va_list arguments) {
    Builder filled = {.arena = arena};
    while (*format) {
        if (*format != '{') {
            builder_add_bytes(&filled, format++, 1);
            continue;
        }
        for (const char *text = take_placeholder(arena, problem, of, &format); *text; text++) {
            builder_add_bytes(&filled, text, 1);
            builder_add(&filled, *text == '%' ? "%" : ""); /* A name may hold a percent sign. */
        }
    }
    return arena_vprintf(arena, builder_text(&filled), arguments);
}
