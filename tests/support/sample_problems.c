#include "support/sample_problems.h"

#include "base/random.h"
#include "base/string_builder.h"
#include "support/files.h"
#include "support/testing.h"
#include "support/text_checks.h"

#include <string.h>

Lesson *sample_parse(const char *json) {
    Arena *arena = arena_create();
    const char *text = with_quotes(arena, json);
    Diagnostic error;
    Lesson *lesson = lesson_parse("sample.json", text, strlen(text), &error);
    if (!lesson) {
        fail_msg("%s\n%s", diagnostic_text(&error, arena), text);
    }
    arena_destroy(arena);
    return lesson;
}

Lesson *sample_case(const char *file) {
    Arena *arena = arena_create();
    Lesson *lesson = sample_parse(source_file(arena, path_in(arena, "tests/cases", file)));
    arena_destroy(arena);
    return lesson;
}

static Lesson *finish(Builder *json) {
    Lesson *lesson = sample_parse(builder_text(json));
    arena_destroy(json->arena);
    return lesson;
}

Lesson *sample_domino(int n, int d) {
    Builder json = {.arena = arena_create()};
    builder_add(&json, "{`variables`: {");
    for (int i = 1; i <= n; i++) {
        builder_printf(&json, "%s`x%d`: `0..%d`", i == 1 ? "" : ", ", i, d - 1);
    }
    builder_add(&json, "}, `constraints`: [");
    for (int i = 1; i < n; i++) {
        builder_printf(&json, "`x%d = x%d`, ", i, i + 1);
    }
    builder_printf(&json, "`x1 + 1 = x%d or (x1 = %d and x%d = %d)`]}", n, d - 1, n, d - 1);
    return finish(&json);
}

Lesson *sample_queens(int n) {
    Builder json = {.arena = arena_create()};
    builder_add(&json, "{`variables`: {");
    for (int i = 1; i <= n; i++) {
        builder_printf(&json, "%s`Q%d`: `1..%d`", i == 1 ? "" : ", ", i, n);
    }
    builder_add(&json, "}, `constraints`: [");
    for (int i = 1; i <= n; i++) {
        for (int j = i + 1; j <= n; j++) {
            builder_printf(&json, "%s`Q%d != Q%d`, `|Q%d - Q%d| != %d`", j == 2 ? "" : ", ", i, j,
                           i, j, j - i);
        }
    }
    builder_add(&json, "]}");
    return finish(&json);
}

RunOptions sample_decisions(const Problem *problem, int seed, Arena *arena) {
    Random random = {(uint64_t)seed};
    int n = problem->variables.count;
    int count = 1 + random_below(&random, min_int(n, 4));
    int first = random_below(&random, n);
    Decision *decisions = ARENA_NEW(arena, Decision, count);
    for (int i = 0; i < count; i++) {
        int x = (first + i) % n;
        int low = random_below(&random, domain_size(problem, x));
        int high = min_int(low + random_below(&random, 3), domain_size(problem, x) - 1);
        decisions[i] = (Decision){x, low, high, high > low};
    }
    return (RunOptions){.decisions = decisions, .decision_count = count};
}

enum { MAX_SAMPLE_VARIABLES = 5, MAX_SAMPLE_VALUES = 5 };

typedef struct {
    Builder json;
    Random random;
    bool words;
    int variables;
    int size[MAX_SAMPLE_VARIABLES];
    int first[MAX_SAMPLE_VARIABLES]; /* Domains start anywhere and wrap round, so few are in order.
                                      */
} Draft;

static int below(Draft *draft, int bound) {
    return random_below(&draft->random, bound);
}

static const char *value_of(const Draft *draft, int x, int a) {
    static const char *const numbers[MAX_SAMPLE_VALUES] = {"-1", "0", "1", "2", "3"};
    static const char *const words[MAX_SAMPLE_VALUES] = {"`red`", "`tan`", "`blue`", "`pink`",
                                                         "`grey`"};
    return (draft->words ? words : numbers)[(draft->first[x] + a) % MAX_SAMPLE_VALUES];
}

static void add_variable(Draft *draft, int x, int most_values) {
    draft->size[x] = below(draft, 8) == 0 ? 1 : 2 + below(draft, most_values - 1);
    draft->first[x] = below(draft, MAX_SAMPLE_VALUES);
    builder_printf(&draft->json, "%s`%c`: [", x == 0 ? "" : ", ", 'V' + x);
    for (int a = 0; a < draft->size[x]; a++) {
        builder_printf(&draft->json, "%s%s", a == 0 ? "" : ", ", value_of(draft, x, a));
    }
    builder_add(&draft->json, "]");
}

/* The table is unary if x and y are the same. */
static void add_table(Draft *draft, int x, int y) {
    bool allowed = below(draft, 2) == 0;
    int percent_allowed = 35 + below(draft, 55);
    builder_printf(&draft->json, "{`scope`: [`%c`", 'V' + x);
    if (x != y) {
        builder_printf(&draft->json, ", `%c`", 'V' + y);
    }
    builder_printf(&draft->json, "], `%s`: [", allowed ? "allowed" : "forbidden");
    const char *separator = "";
    for (int pair = 0; pair < draft->size[x] * (x == y ? 1 : draft->size[y]); pair++) {
        if ((below(draft, 100) < percent_allowed) == allowed) {
            builder_printf(&draft->json, "%s[%s%s%s]", separator,
                           value_of(draft, x, pair % draft->size[x]), x == y ? "" : ", ",
                           x == y ? "" : value_of(draft, y, pair / draft->size[x]));
            separator = ", ";
        }
    }
    builder_add(&draft->json, "]}");
}

static void add_formula(Draft *draft, int x, int y) {
    static const char *const unary[] = {"x != 1", "x >= 0", "odd(x)", "x < 1 or x > 2"};
    static const char *const binary[] = {"x != y",       "x = y",     "x < y",
                                         "x <= y",       "x + y = 2", "x = y + 1",
                                         "|x - y| <= 1", "x / y < 2", "x < y or x = y + 2"};
    const char *formula = x == y ? unary[below(draft, COUNT_OF(unary))]
                                 : binary[below(draft, draft->words ? 2 : COUNT_OF(binary))];
    builder_add(&draft->json, "`");
    for (; *formula; formula++) {
        int variable = *formula == 'x' ? x : y;
        builder_printf(&draft->json, "%c", strchr("xy", *formula) ? 'V' + variable : *formula);
    }
    builder_add(&draft->json, "`");
}

static void add_constraint(Draft *draft) {
    int x = below(draft, draft->variables);
    bool unary = draft->variables == 1 || below(draft, 6) == 0;
    int y = unary ? x : (x + 1 + below(draft, draft->variables - 1)) % draft->variables;
    if (below(draft, 2) == 0 || (unary && draft->words)) {
        add_table(draft, x, y);
    } else {
        add_formula(draft, x, y);
    }
}

Lesson *sample_random(int seed) {
    Draft draft = {.json.arena = arena_create(), .random = {(uint64_t)seed}};
    draft.words = below(&draft, 5) == 0;
    draft.variables = below(&draft, 30) == 0 ? 1 : 2 + below(&draft, MAX_SAMPLE_VARIABLES - 1);
    builder_printf(&draft.json, "{`merge`: %s, `variables`: {", seed % 2 == 0 ? "true" : "false");
    for (int x = 0; x < draft.variables; x++) {
        add_variable(&draft, x, MAX_SAMPLE_VALUES);
    }
    builder_add(&draft.json, "}, `constraints`: [");
    for (int left = draft.variables - 1 + below(&draft, 4); left > 0; left--) {
        add_constraint(&draft);
        builder_add(&draft.json, left > 1 ? ", " : "");
    }
    builder_add(&draft.json, "]}");
    return finish(&draft.json);
}

static void add_row(Draft *draft, const int *scope, int arity, int row) {
    for (int i = 0; i < arity; row /= draft->size[scope[i]], i++) {
        builder_printf(&draft->json, "%s%s", i == 0 ? "[" : ", ",
                       value_of(draft, scope[i], row % draft->size[scope[i]]));
    }
    builder_add(&draft->json, "]");
}

static void add_loose_table(Draft *draft, const int *scope, int arity) {
    bool allowed = below(draft, 2) == 0;
    int percent_allowed = arity == 2 ? 55 + below(draft, 30) : 15 + below(draft, 60);
    int rows = 1;
    for (int i = 0; i < arity; i++) {
        builder_printf(&draft->json, "%s`%c`", i == 0 ? "{`scope`: [" : ", ", 'V' + scope[i]);
        rows *= draft->size[scope[i]];
    }
    builder_printf(&draft->json, "], `%s`: [", allowed ? "allowed" : "forbidden");
    const char *separator = "";
    for (int row = 0; row < rows; row++) {
        if ((below(draft, 100) < percent_allowed) == allowed) {
            builder_add(&draft->json, separator);
            add_row(draft, scope, arity, row);
            separator = ", ";
        }
    }
    builder_add(&draft->json, "]}");
}

/* The first formula of each arity suits words too. */
static void add_loose_formula(Draft *draft, const int *scope, int arity) {
    static const char *const formulas[][4] = {
        {"p != q", "p != q", "odd(p + q)", "|p - q| != 1"},
        {"p = q or q = s", "p + q = s", "p * q <= s", "odd(p + q + s)"},
        {"p != q -> s = t", "p + q = s + t", "p - q < s * t", "p + q + s + t = 4"}};
    const char *formula = formulas[arity - 2][draft->words ? 0 : below(draft, 4)];
    builder_add(&draft->json, "`");
    for (const char *const letters = "pqst"; *formula; formula++) {
        const char *place = strchr(letters, *formula);
        builder_printf(&draft->json, "%c", place ? 'V' + scope[place - letters] : *formula);
    }
    builder_add(&draft->json, "`");
}

static void add_loose_constraint(Draft *draft, int arity) {
    int scope[MAX_SAMPLE_VARIABLES] = {0};
    for (int x = 0; x < draft->variables; x++) { /* A shuffle. */
        int place = below(draft, x + 1);
        scope[x] = scope[place];
        scope[place] = x;
    }
    if (below(draft, 2) == 0) {
        add_loose_table(draft, scope, arity);
    } else {
        add_loose_formula(draft, scope, arity);
    }
}

Lesson *sample_random_wide(int seed) {
    Draft draft = {.json.arena = arena_create(), .random = {(uint64_t)seed}};
    draft.words = below(&draft, 5) == 0;
    draft.variables = MAX_SAMPLE_VARIABLES - (below(&draft, 3) == 0);
    builder_printf(&draft.json, "{`merge`: %s, `variables`: {", seed % 2 == 0 ? "true" : "false");
    for (int x = 0; x < draft.variables; x++) {
        add_variable(&draft, x, 4);
    }
    builder_add(&draft.json, "}, `constraints`: [");
    int wide = below(&draft, 3);
    for (int left = 7 - 2 * wide + below(&draft, 3); left > 0; left--) {
        bool is_wide = below(&draft, left + 1) < wide;
        wide -= is_wide;
        add_loose_constraint(&draft, is_wide ? 3 + below(&draft, 2) : 2);
        builder_add(&draft.json, ", ");
    }
    if (wide > 0) {
        add_loose_constraint(&draft, 3 + below(&draft, 2));
    } else {
        add_constraint(&draft);
    }
    builder_add(&draft.json, "]}");
    return finish(&draft.json);
}
