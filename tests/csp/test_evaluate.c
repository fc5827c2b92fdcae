#include "csp/sample_problem.h"
#include "support/testing.h"

static const struct {
    const char *formula;
    const char *values[2]; /* In the order that the variables are first named. */
    bool holds;
} cases[] = {
    /* Arithmetic. */
    {"X + Y = 4", {"1", "3"}, true},
    {"X + Y = 4", {"1", "4"}, false},
    {"X - Y = -2", {"1", "3"}, true},
    {"X − Y – 1 = −3", {"1", "3"}, true},
    {"X * Y = -12", {"-3", "4"}, true},
    {"X × Y · 2 ⋅ 1 = 24", {"3", "4"}, true},
    {"X = +3", {"3"}, true},
    {"2X + 3(Y - 1) = 16", {"5", "3"}, true},
    {"-2X^2 = -18", {"3"}, true},
    {"2 + X * 3 = 14", {"4"}, true},
    {"(2 + X) * 3 = 18", {"4"}, true},
    {"9 - X - 2 = 3", {"4"}, true},
    /* True division is exact. */
    {"X / 2 = 3", {"7"}, false},
    {"X / 2 > 3", {"7"}, true},
    {"X ÷ 2 * 2 = X", {"7"}, true},
    {"X/3 + X/3 + X/3 = 1", {"1"}, true},
    {"1/X + 1/Y = 1/2", {"3", "6"}, true},
    {"X / Y = -1/2", {"2", "-4"}, true},
    {"X / Y < 5/7", {"7", "9"}, false},
    {"8 / X / 2 = 2", {"2"}, true},
    {"(Big - 1) / Big > (Big - 2) / (Big - 1)", {"9223372036854775807"}, true},
    /* div and mod round down. */
    {"X div Y = 3", {"7", "2"}, true},
    {"X div Y = -4", {"-7", "2"}, true},
    {"X div Y = -4", {"7", "-2"}, true},
    {"X div Y = 3", {"-7", "-2"}, true},
    {"X mod Y = 1", {"-7", "2"}, true},
    {"X % Y = -1", {"7", "-2"}, true},
    {"-X MOD 5 = 3", {"2"}, true},
    {"(X/2) mod 1 = 1/2", {"-3"}, true},
    {"X div (2/3) = 7", {"5"}, true},
    /* Dividing by zero disallows the tuple, unless a test guards it. */
    {"X / Y = 0", {"0", "0"}, false},
    {"X / Y != 1", {"1", "0"}, false},
    {"not (X div Y = 1)", {"1", "0"}, false},
    {"X mod Y != 5", {"1", "0"}, false},
    {"X^-1 != 5", {"0"}, false},
    {"Y = 0 or X / Y = 2", {"0", "1"}, true},
    {"Y != 0 -> X mod Y = 0", {"0", "1"}, true},
    {"X / Y = 2 or Y = 0", {"1", "0"}, false},
    /* Powers. */
    {"-X^2 = -9", {"3"}, true},
    {"X^2 = 9", {"-3"}, true},
    {"-X² = -9", {"-3"}, true},
    {"X³ = -27", {"-3"}, true},
    {"X¹⁰ = 1024", {"2"}, true},
    {"X^3^2 = 512", {"2"}, true},
    {"X ** Y = 1/8", {"2", "-3"}, true},
    {"X^Y = 1", {"0", "0"}, true},
    {"(X/2)^-2 = 4/9", {"-3"}, true},
    {"(-1)^Big = -1", {"9223372036854775807"}, true},
    /* Functions. */
    {"abs(X - Y) = 3", {"1", "4"}, true},
    {"|X - Y| = 3", {"4", "1"}, true},
    {"||X| - |Y|| = 1", {"-4", "3"}, true},
    {"X=|Y|||X=1", {"1", "5"}, true},
    {"|X| = 2 || |Y| = 2", {"1", "-2"}, true},
    {"min(X, Y) = -1", {"2", "-1"}, true},
    {"max(X, 5, Y) = 5", {"2", "-1"}, true},
    {"Max(X/2, 1/3) = 1/2", {"1"}, true},
    {"even(X)", {"-4"}, true},
    {"even(X)", {"3"}, false},
    {"odd(X)", {"-3"}, true},
    {"odd(X)", {"0"}, false},
    {"even(X/2) or odd(X/2)", {"3"}, false},
    /* Comparisons. */
    {"X == Y", {"2", "2"}, true},
    {"X != Y", {"2", "2"}, false},
    {"X <> Y", {"2", "3"}, true},
    {"X ≠ Y", {"2", "3"}, true},
    {"X =\u0338 Y", {"2", "2"}, false},
    {"X < Y", {"2", "2"}, false},
    {"X<-1", {"-2"}, true},
    {"X <= Y", {"2", "2"}, true},
    {"X ≤ Y", {"3", "2"}, false},
    {"X > Y", {"2", "2"}, false},
    {"X > Y", {"3", "2"}, true},
    {"X >= Y", {"2", "2"}, true},
    {"X ≥ Y", {"1", "2"}, false},
    {"not 1 < X < 4", {"4"}, true},
    {"not 1 < X < 4", {"3"}, false},
    /* Sets. */
    {"X in {1, 3, -5}", {"-5"}, true},
    {"X in {1, 3, -5}", {"2"}, false},
    {"X not in {1, 3}", {"2"}, true},
    {"X ∉ {1, 3}", {"3"}, false},
    {"X ∈ {Y - 1, Y + 1}", {"3", "4"}, true},
    {"X in {1..3, 7}", {"3"}, true},
    {"X in 1..3", {"4"}, false},
    {"X / 2 in 1..3", {"3"}, false},
    /* Logic. */
    {"X = 1 and Y = 2", {"1", "3"}, false},
    {"X = 1 && Y = 2 ∧ Y > X", {"1", "2"}, true},
    {"X = 1 or X = 2 and Y = 2", {"1", "3"}, true},
    {"X = 1 ∨ Y = 2", {"2", "3"}, false},
    {"not X = 1 and Y = 2", {"2", "3"}, false},
    {"!(X = 1) AND ¬ Y = 2", {"2", "3"}, true},
    {"X = 1 -> Y = 2", {"1", "3"}, false},
    {"X = 1 → Y = 2", {"2", "3"}, true},
    {"X = 1 -> X = 2 -> X = 3", {"5"}, true},
    {"X = 1 <-> Y = 2", {"2", "3"}, true},
    {"X = 1 <-> Y = 2", {"2", "2"}, false},
    {"(X = 1) != (Y = 2)", {"1", "3"}, true},
    /* Words. */
    {"C = red", {"red"}, true},
    {"C != D", {"red", "red"}, false},
    {"C = 'light blue'", {"light blue"}, true},
    {"C = “light\u00A0blue”", {"light blue"}, true},
    {"C = light blue or C = sea-green", {"sea-green"}, true},
    {"C in {red, \"50%\"}", {"50%"}, true},
    {"W = not or W = even", {"even"}, true},
    {"not W = cat", {"not"}, true},
    {"X = 002.00 + 0.0", {"2"}, true},
    {"W = 007", {"007"}, true},
    {"W = e\u0301te\u0301", {"été"}, true},
    {"M = X", {"none", "0"}, false},
    {"M = X", {"1", "1"}, true},
    {"M in {none, 0..0}", {"0"}, true},
    {"X = '3'", {"3"}, true},
    {"letter(W, 1) = 'c'", {"cat"}, true},
    {"letter(W, 3) = letter(W, 1)", {"été"}, true},
    {"letter(W, 2) = letter(C, 1)", {"cat", "red"}, false},
    {"letter(W, 2) = 1", {"a1"}, true},
    {"letter(W, 1) != 'C'", {"cat"}, true},
    {"letter(W, X) != 'z'", {"cat", "4"}, false},
    {"letter(W, X) != 'z'", {"cat", "0"}, false},
    /* Awkward names. */
    {"New South Wales < OR", {"1", "2"}, true},
    {"OR = 1 OR OR = 2", {"2"}, true},
    {"α²≠東京", {"1", "1"}, false},
    {"q[1] + 1 = X'", {"1", "2"}, true},
    {"1across = 'a+b'", {"2", "2"}, true},
    {"`7` + 7 = 9", {"2"}, true},
};

TEST(each_operator_gives_the_right_answer) {
    Arena *arena = arena_create();
    FormulaReader reader = sample_reader(arena);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Constraint constraint = sample_constraint(&reader, cases[i].formula);
        int tuple[2];
        sample_tuple(&reader, &constraint, cases[i].values, tuple);
        if (constraint_allows(&constraint, tuple) != cases[i].holds) {
            fail_msg("%s is wrong at %s", cases[i].formula, cases[i].values[0]);
        }
    }
    arena_destroy(arena);
}

TEST(a_chain_is_one_constraint_for_each_link) {
    Arena *arena = arena_create();
    FormulaReader reader = sample_reader(arena);
    sample_constraint(&reader, "Z < Y + 1 <= X != 3");
    const Constraint *links = reader.problem->constraints.items;
    assert_int_equal(reader.problem->constraints.count, 3);
    assert_string_equal(links[0].text, "Z < Y + 1");
    assert_string_equal(links[1].text, "Y + 1 ≤ X");
    assert_string_equal(links[2].text, "X ≠ 3");
    assert_memory_equal(links[0].scope, ((int[]){2, 1}), 2 * sizeof(int));
    assert_memory_equal(links[1].scope, ((int[]){1, 0}), 2 * sizeof(int));
    assert_int_equal(links[2].arity, 1);
    /* Y is second in one scope and first in the other. */
    assert_true(constraint_allows(&links[0], (int[]){0, 5}));
    assert_false(constraint_allows(&links[0], (int[]){5, 0}));
    assert_true(constraint_allows(&links[1], (int[]){0, 5}));
    assert_false(constraint_allows(&links[1], (int[]){5, 0}));
    arena_destroy(arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_operator_gives_the_right_answer),
        cmocka_unit_test(a_chain_is_one_constraint_for_each_link),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
