#include "csp/sample_problem.h"

#include "base/number.h"
#include "base/text.h"
#include "support/testing.h"

#include <string.h>

static void add_variable(Problem *problem, Arena *arena, const char *name, const char *const *texts,
                         int size) {
    Value *values = ARENA_NEW(arena, Value, size);
    for (int a = 0; a < size; a++) {
        values[a].text = texts[a];
        values[a].is_number = text_to_integer(texts[a], &values[a].number) == NUMERAL_INTEGER;
    }
    ARRAY_PUSH(arena, &problem->variables,
               (Variable){.name = name, .values = values, .size = size});
}

static void add_range(Problem *problem, Arena *arena, const char *name, int low, int high) {
    TextArray texts = {0};
    for (int number = low; number <= high; number++) {
        ARRAY_PUSH(arena, &texts, arena_printf(arena, "%d", number));
    }
    add_variable(problem, arena, name, texts.items, texts.count);
}

FormulaReader sample_reader(Arena *arena) {
    static const char *const big[] = {"1", "9223372036854775807"};
    static const char *const colours[] = {"red", "green", "light blue", "sea-green", "50%"};
    static const char *const entries[] = {"cat", "not", "été", "a1", "007", "even"};
    static const char *const mixed[] = {"0", "1", "none"};
    static const char *const awkward[] = {"New South Wales", "OR",  "α", "東京", "q[1]", "X'",
                                          "1across",         "a+b", "7"};
    Problem *problem = ARENA_NEW(arena, Problem, 1);
    add_range(problem, arena, "X", -9, 9);
    add_range(problem, arena, "Y", -9, 9);
    add_range(problem, arena, "Z", -9, 9);
    add_variable(problem, arena, "Big", big, COUNT_OF(big));
    add_range(problem, arena, "Wide", 0, 9999);
    add_range(problem, arena, "Vast", 0, 9999);
    add_variable(problem, arena, "C", colours, COUNT_OF(colours));
    add_variable(problem, arena, "D", colours, COUNT_OF(colours));
    add_variable(problem, arena, "W", entries, COUNT_OF(entries));
    add_variable(problem, arena, "M", mixed, COUNT_OF(mixed));
    for (int i = 0; i < COUNT_OF(awkward); i++) {
        add_range(problem, arena, awkward[i], 1, 3);
    }
    return formula_reader(problem, arena, arena);
}

Constraint sample_constraint(FormulaReader *reader, const char *formula) {
    if (!formula_add(reader, formula)) {
        fail_msg("%s: %s", formula, reader->error);
    }
    return reader->problem->constraints.items[reader->problem->constraints.count - 1];
}

void sample_tuple(const FormulaReader *reader, const Constraint *constraint,
                  const char *const *values, int *tuple) {
    for (int i = 0; i < constraint->arity; i++) {
        int x = constraint->scope[i];
        tuple[i] = NONE;
        for (int a = 0; values[i] && a < domain_size(reader->problem, x); a++) {
            tuple[i] = strcmp(value_text(reader->problem, x, a), values[i]) == 0 ? a : tuple[i];
        }
        assert_true(!values[i] || tuple[i] != NONE);
    }
}
