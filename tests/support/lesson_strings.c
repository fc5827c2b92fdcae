#include "support/lesson_strings.h"

#include "base/string_builder.h"
#include "base/utf8.h"
#include "support/testing.h"

#include <stdio.h>
#include <string.h>

static void add_variable(Builder *text, const Variable *variable) {
    builder_printf(text, " | %s", variable->name);
    if (variable->label) {
        builder_printf(text, " (%s)", variable->label);
    }
    if (variable->has_position) {
        builder_printf(text, " at %g,%g", variable->x, variable->y);
    }
    builder_add(text, ":");
    for (int a = 0; a < variable->size; a++) {
        const Value *value = &variable->values[a];
        builder_printf(text, value->is_number ? " %s" : " '%s'", value->text);
    }
}

static void add_allowed(Builder *text, const Problem *problem, const Constraint *table) {
    int x = table->scope[0];
    int y = table->scope[table->arity - 1];
    for (int a = 0; a < domain_size(problem, x); a++) {
        for (int b = 0; b < (x == y ? 1 : domain_size(problem, y)); b++) {
            if (constraint_allows(table, (int[]){a, b})) {
                builder_printf(text, " %s%s", value_text(problem, x, a),
                               x == y ? "" : value_text(problem, y, b));
            }
        }
    }
}

const char *outline(Arena *arena, Lesson *lesson, const Diagnostic *error) {
    if (!lesson) {
        return diagnostic_text(error, arena);
    }
    const Problem *problem = &lesson->problem;
    Builder text = {.arena = arena};
    builder_printf(&text, "%s%s", lesson->title, lesson->merge ? "" : " (separate)");
    for (int x = 0; x < problem->variables.count; x++) {
        add_variable(&text, &problem->variables.items[x]);
    }
    for (int c = 0; c < problem->constraints.count; c++) {
        const Constraint *constraint = &problem->constraints.items[c];
        builder_printf(&text, " | %s", constraint->text);
        if (constraint->table) {
            add_allowed(&text, problem, constraint);
        }
        if (constraint->label) {
            builder_printf(&text, " (%s)", constraint->label);
        }
    }
    lesson_free(lesson);
    return builder_text(&text);
}

const char *outline_of(Arena *arena, const char *json) {
    Diagnostic error;
    const char *bytes = with_quotes(arena, json);
    return outline(arena, lesson_parse("t.json", bytes, strlen(bytes), &error), &error);
}

Lesson *lesson_of(Arena *arena, const char *json) {
    Diagnostic error = {0};
    const char *bytes = with_quotes(arena, json);
    Lesson *lesson = lesson_parse("t.json", bytes, strlen(bytes), &error);
    assert_string_equal(error.message, "");
    return lesson;
}

/* "t.json:LINE:COLUMN: ", for the end of some text. */
static const char *place_after(Arena *arena, const char *text) {
    int line = 1;
    for (const char *newline = strchr(text, '\n'); newline; newline = strchr(text, '\n')) {
        text = newline + 1;
        line++;
    }
    return arena_printf(arena, "t.json:%d:%d: ", line, utf8_length(text) + 1);
}

void check_faults(const Fault *faults, int count, const char *before, const char *after) {
    Arena *arena = arena_create();
    for (int i = 0; i < count; i++) {
        const char *marked = faults[i].marked;
        int mark = (int)strcspn(marked, "@");
        const char *start = arena_printf(arena, "%s%.*s", before, mark, marked);
        const char *json = arena_printf(arena, "%s%s%s", start, marked + mark + 1, after);
        assert_string_equal(outline_of(arena, json),
                            arena_printf(arena, "%s%s", place_after(arena, start),
                                         with_quotes(arena, faults[i].message)));
    }
    arena_destroy(arena);
}
