#include "base/random.h"
#include "base/string_builder.h"
#include "csp/formula/evaluate.h"
#include "csp/sample_problem.h"
#include "support/testing.h"

#include <string.h>

static const struct {
    const char *formula;
    const char *values[2];
    const char *text;
} cases[] = {
    {"X!=Y", {NULL, NULL}, "X ≠ Y"},
    {"X-1<=  -Y*2", {NULL, NULL}, "X − 1 ≤ −Y × 2"},
    {"X%2==0||Y>=1&&!(X<>Y)", {NULL, NULL}, "X mod 2 = 0 or Y ≥ 1 and not (X ≠ Y)"},
    {"X=1->Y=2<->odd(X)", {NULL, NULL}, "X = 1 → Y = 2 ↔ odd(X)"},
    {"abs(X-Y)>min(X,Y,2)", {NULL, NULL}, "|X − Y| > min(X, Y, 2)"},
    {"((X+1))*2=(Y)", {NULL, NULL}, "(X + 1) × 2 = (Y)"},
    {"X^2+X**10=2^Y", {NULL, NULL}, "X² + X¹⁰ = 2^Y"},
    {"X²^3=X^2^3", {NULL}, "(X²)³ = X^2³"},
    {"2X+3(Y+1)=2abs(X)", {NULL, NULL}, "2X + 3(Y + 1) = 2 × |X|"},
    {"X not in{1,2..4}", {NULL}, "X ∉ {1, 2..4}"},
    {"not 1<X<=3", {NULL}, "not 1 < X ≤ 3"},
    {"C=“light blue”", {NULL}, "C = 'light blue'"},
    {"LETTER(W,1)='c'", {NULL}, "letter(W, 1) = 'c'"},
    /* With values in place. */
    {"X < Y", {"4", NULL}, "4 < Y"},
    {"X < Y", {"-4", "-3"}, "−4 < −3"},
    {"X^2 = Y", {"-3", "9"}, "(−3)² = 9"},
    {"(X)^2 = -Y", {"-3", "-9"}, "(−3)² = −(−9)"},
    {"-X^2 = Y", {"-3", NULL}, "−(−3)² = Y"},
    {"X - Y = X * Y", {"-4", "-3"}, "−4 − (−3) = −4 × (−3)"},
    {"1 + X * 2 = Y", {"-4", NULL}, "1 + (−4 × 2) = Y"},
    {"X mod 2 = 1", {"-3"}, "(−3) mod 2 = 1"},
    {"2^X = 2^Y", {"3", "-1"}, "2³ = 2^(−1)"},
    {"2X = 2Y²", {"3", "-1"}, "2 × 3 = 2 × (−1)²"},
    {"|X - Y| = 1", {"-1", "2"}, "|−1 − 2| = 1"},
    {"C != D", {"light blue", NULL}, "light blue ≠ D"},
};

TEST(formulas_are_set_as_in_a_textbook) {
    Arena *arena = arena_create();
    FormulaReader reader = sample_reader(arena);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Constraint constraint = sample_constraint(&reader, cases[i].formula);
        int tuple[2];
        sample_tuple(&reader, &constraint, cases[i].values, tuple);
        assert_string_equal(constraint_text_with(&constraint, tuple, arena), cases[i].text);
        if (!cases[i].values[0]) {
            assert_string_equal(constraint.text, cases[i].text);
        }
    }
    arena_destroy(arena);
}

/* Grammars in which '#' stands for a number and '?' for a condition. */
static const char *const leaves[] = {"X", "Y", "X", "Y", "0", "1", "2", "3"};
static const char *const numbers[] = {
    "#+#",  "#-#",    "#*#",    "#/#",      "# div #",    "#%#", "-#",   "(#)",
    "|#|",  "abs(#)", "(#)^2",  "X²",       "Y^3",        "X^Y", "2^-X", "X²^2",
    "(2X)", "(-3Y²)", "(2(#))", "min(#,#)", "max(#,#,#)", "(#)²"};
static const char *const tests_of_numbers[] = {
    "#=#",     "#!=#",   "#<#",           "#<=#",         "#>#",       "#>=#",
    "even(#)", "odd(#)", "# in {#,#..#}", "# not in {#}", "not #<#<=#"};
static const char *const conditions[] = {"? and ?", "? || ?", "? -> ?", "? <-> ?",
                                         "!(?)",    "(?)",    "(?)=(?)"};

#define PICK(random, rules) (rules)[random_below(random, COUNT_OF(rules))]

static void expand(Builder *text, Random *random, const char *rule, int depth) {
    for (; *rule; rule++) {
        bool stop = depth <= 0 || random_below(random, 4) == 0;
        if (*rule == '#') {
            expand(text, random, stop ? PICK(random, leaves) : PICK(random, numbers), depth - 1);
        } else if (*rule == '?') {
            bool simple = stop || random_below(random, 2) == 0;
            expand(text, random, simple ? PICK(random, tests_of_numbers) : PICK(random, conditions),
                   depth - 1);
        } else {
            builder_add_bytes(text, rule, 1);
        }
    }
}

static void assert_same_relation(const Constraint *a, const Constraint *b) {
    assert_string_equal(a->text, b->text);
    for (int pair = 0; pair < 19 * 19; pair++) {
        const int tuple[] = {pair / 19, pair % 19};
        Evaluation evaluation = {.tuple = tuple};
        if (evaluate(a->formula, &evaluation) != constraint_allows(b, tuple)) {
            fail_msg("%s changed its meaning", a->text);
        }
        /* The formula passed the overflow check, so no tuple may overflow. */
        assert_true(evaluation.fault == FAULT_NONE || evaluation.fault == FAULT_UNDEFINED);
    }
}

/* With every value in place the text is a claim about numbers, to be read and judged afresh. */
static void assert_values_keep_meaning(FormulaReader *reader, const Constraint *constraint,
                                       Random *random) {
    const int tuple[] = {random_below(random, 19), random_below(random, 19)};
    const char *claim = constraint_text_with(constraint, tuple, reader->arena);
    Constraint again =
        sample_constraint(reader, arena_printf(reader->arena, "Z = Z and (%s)", claim));
    if (constraint_allows(&again, tuple) != constraint_allows(constraint, tuple)) {
        fail_msg("%s was shown as %s", constraint->text, claim);
    }
}

TEST(typesetting_keeps_the_meaning_of_random_formulas) {
    enum { ROUNDS = 3000 };
    Arena *arena = arena_create();
    FormulaReader reader = sample_reader(arena);
    Random random = {1};
    int accepted = 0;
    for (int round = 0; round < ROUNDS; round++) {
        Builder text = {.arena = arena};
        expand(&text, &random, "?", 4);
        reader.trial_count = 0;
        if (!formula_add(&reader, builder_text(&text))) {
            assert_true(strstr(reader.error, "overflows") || strstr(reader.error, "no variable"));
            continue;
        }
        Constraint first = sample_constraint(&reader, builder_text(&text));
        Constraint second = sample_constraint(&reader, first.text);
        assert_same_relation(&first, &second);
        assert_values_keep_meaning(&reader, &first, &random);
        accepted++;
    }
    assert_true(accepted > ROUNDS * 3 / 4);
    arena_destroy(arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(formulas_are_set_as_in_a_textbook),
        cmocka_unit_test(typesetting_keeps_the_meaning_of_random_formulas),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
