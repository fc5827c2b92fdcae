/* Where XCSP3 has no direct equivalent in a lesson, the translation has the same solutions. */
#include "formats/test_import.h"

#include "base/number.h"

#include <stdlib.h>

#define BITS "<array id=`x` size=`[40]`> 0 1 </array>"
#define SUM(list, condition) "<sum><list>" list "</list><condition>" condition "</condition></sum>"

static const char *instance(Arena *arena, const char *variables, const char *constraints) {
    return arena_printf(
        arena, "<instance><variables>%s</variables><constraints>%s</constraints></instance>",
        variables, constraints);
}

static Lesson *load(Arena *arena, const char *variables, const char *constraints) {
    Import import;
    Diagnostic error = {0};
    Lesson *lesson = import_text(arena, instance(arena, variables, constraints), (ImportOptions){0},
                                 &import, &error);
    assert_string_equal(error.message, "");
    return lesson;
}

/* Whether the constraints hold, of those whose variables all have values. */
static bool is_consistent(const Problem *problem, const int *values) {
    for (int c = 0; c < problem->constraints.count; c++) {
        const Constraint *constraint = &problem->constraints.items[c];
        int tuple[MAX_ARITY];
        bool is_complete = true;
        for (int i = 0; i < constraint->arity; i++) {
            tuple[i] = values[constraint->scope[i]];
            is_complete = is_complete && tuple[i] >= 0;
        }
        if (is_complete && !constraint_allows(constraint, tuple)) {
            return false;
        }
    }
    return true;
}

static int count_from(const Problem *problem, const IntArray *order, int depth, int *values) {
    if (depth == order->count) {
        return 1;
    }
    int x = order->items[depth];
    int count = 0;
    for (values[x] = 0; values[x] < domain_size(problem, x); values[x]++) {
        count += is_consistent(problem, values) ? count_from(problem, order, depth + 1, values) : 0;
    }
    values[x] = -1;
    return count;
}

/* Takes variables in the order that constraints name them, so that a chain is tested as it goes. */
static int solution_count(const char *variables, const char *constraints) {
    Arena *arena = arena_create();
    Lesson *lesson = load(arena, variables, constraints);
    const Problem *problem = &lesson->problem;
    int *values = ARENA_NEW(arena, int, problem->variables.count);
    IntArray order = {0};
    for (int c = 0; c < problem->constraints.count; c++) {
        for (int i = 0; i < problem->constraints.items[c].arity; i++) {
            int x = problem->constraints.items[c].scope[i];
            if (values[x] == 0) {
                ARRAY_PUSH(arena, &order, x);
                values[x] = -1;
            }
        }
    }
    assert_int_equal(order.count, problem->variables.count);
    int count = count_from(problem, &order, 0, values);
    lesson_free(lesson);
    arena_destroy(arena);
    return count;
}

TEST(operators_agree_with_c) {
    for (int a = -3; a <= 3; a++) {
        for (int b = -2; b <= 2; b++) {
            const struct {
                const char *text;
                int value; /* 99 stands for no value. */
            } cases[] = {
                {"div(a,b)", b != 0 ? a / b : 99},
                {"mod(a,b)", b != 0 ? a % b : 99},
                {"if(eq(b,0),7,div(a,b))", b != 0 ? a / b : 7},
                {"add(neg(a),sqr(b),pow(-2,abs(b)))", -a + b * b + (int[]){1, -2, 4}[abs(b)]},
                {"sub(max(a,b,0),min(dist(a,b),1))", max_int(max_int(a, b), 0) - (a != b)},
                {"add(lt(a,b),mul(2,le(a,b)),mul(4,eq(a,b)))",
                 (a < b) + 2 * (a <= b) + 4 * (a == b)},
                {"add(and(gt(a,0),ge(b,0)),or(ne(a,b),not(lt(a,1))))",
                 (a > 0 && b >= 0) + (a != b || a >= 1)},
                {"add(xor(gt(a,0),gt(b,0),eq(a,b)),0)", (a > 0) ^ (b > 0) ^ (a == b)},
                {"add(ne(a,b,1),eq(a,b,1))", (a != b && a != 1 && b != 1) + (a == b && b == 1)},
                {"add(in(a,set(0,if(gt(b,0),b,2))),in(a,set()))", a == 0 || a == (b > 0 ? b : 2)},
            };
            for (int i = 0; i < COUNT_OF(cases); i++) {
                Arena *arena = arena_create();
                const char *given =
                    arena_printf(arena,
                                 "<instantiation><list>a b</list><values>%d "
                                 "%d</values></instantiation><intension>eq(%s,r)</intension>",
                                 a, b, cases[i].text);
                const char *variables = arena_printf(
                    arena, "<var id=`a`>-3..3</var><var id=`b`>-2..2</var><var id=`r`>%d</var>",
                    cases[i].value);
                assert_int_equal(solution_count(variables, given), cases[i].value != 99);
                arena_destroy(arena);
            }
        }
    }
}

TEST(a_wide_sum_keeps_its_solutions) {
    assert_int_equal(solution_count(BITS, SUM("x[]", "(eq,2)")), 40 * 39 / 2);
    assert_int_equal(solution_count(BITS, SUM("x[]", "(in,39..50)")), 40 + 1);
    assert_int_equal(solution_count(BITS, SUM("x[]", "(gt,40)")), 0);
    assert_int_equal(solution_count(BITS, SUM("x[1..39]", "(le,x[0])")), 1 + 1 + 39);
    assert_int_equal(solution_count(BITS, "<intension>gt(2,add(x[]))</intension>"), 1 + 40);
    assert_int_equal(solution_count(BITS, "<sum><list>x[]</list><coeffs>-3 3x39</coeffs>"
                                          "<condition>(eq,0)</condition></sum>"),
                     1 + 39);
    assert_int_equal(
        solution_count(
            "<array id=`c` size=`[6]` type=`symbolic`> a b </array>",
            SUM("eq(c[0],a) eq(c[1],a) eq(c[2],a) eq(c[3],a) eq(c[4],a) eq(c[5],a)", "(eq,3)")),
        20);
}

TEST(a_wide_table_keeps_its_solutions) {
    const char *variables = "<array id=`x` size=`[5]`> 0..99 </array>";
    assert_int_equal(solution_count(variables, "<extension><list>x[]</list><supports>(1,2,3,4,*)"
                                               "(1,2,3,4,5)(5,4,3,2,1)</supports></extension>"),
                     101);
    Arena *arena = arena_create();
    const char *text = instance(arena, variables,
                                "<extension><list>x[]</list><conflicts>(1,*,*,2,*)"
                                "(*,*,3,*,*)</conflicts></extension>");
    assert_non_null(strstr(imported_outline(arena, text), "99 | x[0] ≠ 1 or x[3] ≠ 2 | x[2] ≠ 3"));
    arena_destroy(arena);
}

TEST(what_cannot_be_split_or_held_is_refused_with_the_cause) {
    static const Fault faults[] = {
        {"@<intension>eq(max(x[0..9]),1)</intension>",
         "this constraint ties 10 variables together"},
        {"@<sum><list>x[0..5]</list><coeffs>1 100 10000 1000000 1 "
         "1</coeffs><condition>(ne,0)</condition></sum>",
         "this sum of 6 terms is too wide"},
        {"@<allDifferent>x[]</allDifferent>", "this makes more than 250000 constraints"},
        {"@<intension>ne(x[])</intension>", "written as formulas, the problem is too long"},
    };
    check_import_faults(faults, COUNT_OF(faults),
                        "<instance><variables><array id=`x` size=`[1000]`> 0..99 </array>"
                        "</variables><constraints>\n",
                        "</constraints></instance>");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(operators_agree_with_c),
        cmocka_unit_test(a_wide_sum_keeps_its_solutions),
        cmocka_unit_test(a_wide_table_keeps_its_solutions),
        cmocka_unit_test(what_cannot_be_split_or_held_is_refused_with_the_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
