/* An exercise as a lesson file. Its words depend on the level alone, so they give nothing away. */
#include "lesson/exercise/draft.h"

#include "base/array.h"

static const struct {
    const char *summary, *introduction;
} WORDS[EXERCISE_LEVELS] = {
    {"Three variables. Find the values that have no support.",
     "Make this problem arc consistent. A value stays only if it has a support on every arc."},
    {"Four variables. One removal leads to another, so arcs come back.",
     "Make this problem arc consistent. A value that goes may have been the support of another."},
    {"Four variables, with cycles. It may or may not have a solution.",
     "Make this problem arc consistent, if it can be. Then say what that proves about solutions."},
};

const char *exercise_summary(int level) {
    return WORDS[level - 1].summary;
}

/* A letter for each variable, so that neighbouring seeds differ at a glance. X is too like ×. */
static const char *const ALPHABETS[] = {"ABCD", "KLMN", "PQRS"};

const char *exercise_text(Exercise exercise, Arena *arena) {
    DraftProblem draft = draft_exercise(exercise);
    const char *names = ALPHABETS[exercise.seed % COUNT_OF(ALPHABETS)];
    Builder text = {.arena = arena};
    builder_printf(&text,
                   "{\n"
                   "  \"format\": 1,\n"
                   "  \"title\": \"Exercise %d, level %d\",\n"
                   "  \"summary\": \"%s\",\n"
                   "  \"introduction\": \"%s\",\n"
                   "  \"variables\": {",
                   exercise.seed, exercise.level, exercise_summary(exercise.level),
                   WORDS[exercise.level - 1].introduction);
    for (int x = 0; x < draft.variable_count; x++) {
        builder_printf(&text, "%s\n    \"%c\": \"%d..%d\"", x > 0 ? "," : "", names[x],
                       draft.domains[x].low, draft.domains[x].high);
    }
    builder_add(&text, "\n  },\n  \"constraints\": [");
    for (int r = 0; r < draft.rule_count; r++) {
        builder_add(&text, r > 0 ? ",\n    \"" : "\n    \"");
        write_formula(&text, draft.rules[r], names);
        builder_add(&text, "\"");
    }
    builder_add(&text, "\n  ]\n}\n");
    return builder_text(&text);
}
