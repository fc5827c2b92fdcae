/* The input is a formula, on variables with awkward names and values. */
#include "fuzz/target.h"

#include "base/text_encoding.h"
#include "csp/formula/formula.h"

#include <assert.h>
#include <string.h>

#define NUMBER(n)                                                                                  \
    { .text = #n, .is_number = true, .number = (n) }

static const Value SMALL[] = {NUMBER(-2), NUMBER(0), NUMBER(1), NUMBER(3)};
static const Value HUGE_ONES[] = {NUMBER(-9223372036854775807), NUMBER(3037000500)};
static const Value WORDS[] = {{.text = "red"}, {.text = "light blue"}, {.text = "été"}};
static const Value MIXED[] = {NUMBER(7), {.text = "none"}};

#define VARIABLE(text, domain)                                                                     \
    { .name = (text), .values = (domain), .size = COUNT_OF(domain) }

static const struct {
    const char *name;
    const Value *values;
    int size;
} VARIABLES[] = {
    VARIABLE("X", SMALL),        VARIABLE("Y", SMALL),   VARIABLE("q[1]", SMALL),
    VARIABLE("X'", SMALL),       VARIABLE("a+b", SMALL), VARIABLE("OR", WORDS),
    VARIABLE("New Town", WORDS), VARIABLE("W", WORDS),   VARIABLE("H", HUGE_ONES),
    VARIABLE("M", MIXED),
};

static void try_formula(const char *text, Arena *arena) {
    Problem problem = {0};
    for (int x = 0; x < COUNT_OF(VARIABLES); x++) {
        ARRAY_PUSH(arena, &problem.variables,
                   (Variable){.name = VARIABLES[x].name,
                              .values = VARIABLES[x].values,
                              .size = VARIABLES[x].size});
    }
    FormulaReader reader = formula_reader(&problem, arena, arena);
    if (!formula_add(&reader, text)) {
        assert(problem.constraints.count == 0 && reader.error[0] != '\0');
        assert(reader.error_offset >= 0 && reader.error_offset <= (int)strlen(text));
        return;
    }
    assert(problem.constraints.count > 0);
    for (int c = 0; c < problem.constraints.count; c++) {
        const Constraint *constraint = &problem.constraints.items[c];
        check_printable(constraint->text);
        check_printable(constraint_text_with(constraint, (int[MAX_ARITY]){0}, arena));
    }
    problem_link(&problem, arena, true);
    check_problem(&problem);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena *arena = arena_create();
    Diagnostic error;
    Source source = {.name = "input", .error = &error};
    if (decode_text(&source, arena, (const char *)data, size)) {
        try_formula(source.text, arena);
    }
    arena_destroy(arena);
    return 0;
}
