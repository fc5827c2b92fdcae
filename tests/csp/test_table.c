#include "base/random.h"
#include "csp/sample_problem.h"
#include "support/testing.h"

enum { SIZE = 19, TUPLES = SIZE * SIZE * SIZE };

static void check_random_table(const Problem *problem, Arena *arena, int count, bool allowed) {
    Random random = {(uint64_t)count};
    bool listed[TUPLES] = {false};
    int *rows = ARENA_NEW(arena, int, (3 * count));
    for (int i = 0; i < 3 * count; i += 3) {
        int code = random_below(&random, TUPLES);
        listed[code] = true;
        rows[i] = code / SIZE / SIZE;
        rows[i + 1] = code / SIZE % SIZE;
        rows[i + 2] = code % SIZE;
    }
    Constraint table = constraint_from_table(arena, problem->variables.items, (int[]){2, 0, 1}, 3,
                                             rows, count, allowed);
    assert_int_equal(table.scope[0], 2);
    assert_string_equal(table.text, "table");
    assert_null(constraint_text_with(&table, rows, arena));
    for (int code = 0; code < TUPLES; code++) {
        const int tuple[] = {code / SIZE / SIZE, code / SIZE % SIZE, code % SIZE};
        assert_int_equal(constraint_allows(&table, tuple), listed[code] == allowed);
    }
}

TEST(a_table_allows_or_forbids_exactly_its_rows) {
    static const int counts[] = {0, 1, 2, 64, 5000};
    Arena *arena = arena_create();
    FormulaReader reader = sample_reader(arena);
    for (int i = 0; i < COUNT_OF(counts); i++) {
        check_random_table(reader.problem, arena, counts[i], true);
        check_random_table(reader.problem, arena, counts[i], false);
    }
    arena_destroy(arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_table_allows_or_forbids_exactly_its_rows),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
