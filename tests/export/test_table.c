/* Tables of small cases, against rows worked out on paper. */
#include "export/table_fixture.h"

#include "support/methods.h"

#include <string.h>

static const ExportRequest KEY = {.path = "t.md"};
static const ExportRequest WORKSHEET = {.path = "t.md", .worksheet = true};

static void assert_table_has(const char *lesson, Setup setup, ExportRequest request,
                             const char *rows) {
    TableFixture sandbox = table_fixture_start();
    assert_holds(table_export(&sandbox, table_lesson(lesson), setup, request), rows);
    table_fixture_stop(&sandbox);
}

TEST(ac3_has_a_row_for_each_revision) {
    assert_table_has("chain", (Setup){&AC3, .grain = GRAIN_ARC}, KEY,
                     "| 0 | start |  |  |  |  |\n"
                     "| 1 | fill the queue |  |  | all | A→B, B→A, B→C, C→B |\n"
                     "| 2 | A→B | A: 3 | A: {1, 2} | – | B→A, B→C, C→B |\n"
                     "| 3 | B→A | B: 1 | B: {2, 3} | – | B→C, C→B |\n"
                     "| 4 | B→C | B: 3 | B: {2} | A→B | C→B, A→B |\n"
                     "| 5 | C→B | C: 1, 2 | C: {3} | – | A→B |\n"
                     "| 6 | A→B | A: 2 | A: {1} | – | empty |\n"
                     "| 7 | consistent |  |  |  | empty |\n");
    assert_table_has("chain", (Setup){&AC3, .grain = GRAIN_ARC}, KEY,
                     "| Solved: A=1, B=2, C=3. | 5 | 23 | 6 |\n");
}

TEST(ac1_numbers_its_passes) {
    assert_table_has("chain", (Setup){&AC1, .grain = GRAIN_ARC}, KEY,
                     "| 6 | 2 | new pass |  |  |\n| 7 | 2 | A→B | A: 2 | A: {1} |\n");
}

TEST(ac4_counts_up_and_then_down) {
    Setup setup = {&AC4, .grain = GRAIN_ARC};
    assert_table_has("chain", setup, KEY,
                     "| 1 | set up A→B | A=1 (2), A=2 (1), A=3 (0) | A: 3 | A: {1, 2} | A=3 |\n");
    assert_table_has("chain", setup, KEY,
                     "| 7 | take B=3 | A=1 on A→B (2 → 1), A=2 on A→B (1 → 0) | A: 2 | A: {1} | "
                     "C=1, C=2, A=2 |\n");
    setup.grain = GRAIN_VALUE;
    assert_table_has("chain", setup, KEY, "| 2 | A→B | A=1 | B=1 ×, B=2 ✓, B=3 ✓ | 2 |  | empty |");
}

TEST(supports_are_found_kept_and_lost) {
    assert_table_has("chain", (Setup){&AC6, .grain = GRAIN_ARC}, KEY,
                     "| 7 | take B=3 | A=2 on A→B (B=3 lost, now none) | A: 2 |");
    assert_table_has("chain", (Setup){&AC2001, .grain = GRAIN_ARC}, KEY,
                     "| 6 | A→B | A=1 (B=2 kept), A=2 (B=3 lost, now none) | A: 2 |");
}

TEST(pc2_strikes_out_pairs) {
    assert_table_has("triangle", (Setup){&PC2, .grain = GRAIN_ARC}, KEY,
                     "| B–C via A |  | (B=red, C=blue), (B=blue, C=red) |");
}

TEST(a_search_has_a_row_for_each_node) {
    assert_table_has(
        "four-queens", (Setup){&AC3, {.search = &FORWARD_CHECKING}, .grain = GRAIN_NODE}, KEY,
        "| 1 | 1 | 1 | Q1 = 1 | Q2: 1, 2; Q3: 1, 3; Q4: 1, 4 | Q2: {3, 4}; Q3: {2, 4}; "
        "Q4: {2, 3} | go deeper |\n"
        "| 2 | 2 | 2 | Q2 = 3 | Q3: 2, 4 | Q3: ∅ | wipe-out of Q3 |\n"
        "| 3 |  | 1 | undo Q2 = 3 |  |  | backtrack |\n");
    assert_table_has("four-queens", (Setup){&AC3, {.search = &BACKTRACKING}, .grain = GRAIN_NODE},
                     KEY, "| 2 | 2 | 2 | Q2 = 1 | conflict with Q1 |\n");
}

TEST(a_range_says_where_it_starts_and_claims_no_verdict) {
    Setup setup = {&AC3, .grain = GRAIN_ARC};
    ExportRequest range = {.path = "t.md", .first = 3, .last = 4};
    assert_table_has("chain", setup, range,
                     "## After step 3\n\n| Variable | Domain |\n| :--- | :--- |\n"
                     "| A | {1, 2} |\n| B | {2, 3} |\n| C | {1, 2, 3} |\n");
    assert_table_has("chain", setup, range, "| C→B, A→B |\n\n## After step 4\n");
    assert_table_has("chain", setup, range, "| None yet: the run goes on. | 3 |");
}

static const char *worksheet_for(const TableFixture *sandbox, const char *rule, Setup setup) {
    const char *json = arena_printf(sandbox->arena,
                                    "{\"title\": \"T\", \"variables\": {\"A\": \"1..2\", \"B\": "
                                    "\"1..2\"}, \"constraints\": [\"%s\"]}",
                                    rule);
    Diagnostic error;
    const char *text =
        table_export(sandbox, lesson_parse("test", json, strlen(json), &error), setup, WORKSHEET);
    assert_holds(text, "| 9 |  |");
    const char *conventions = strstr(text, "## Conventions");
    return arena_printf(sandbox->arena, "%.*s%s", (int)(strstr(text, "\n| 1 |") - conventions),
                        conventions, strstr(text, "\n| 3 |"));
}

TEST(past_its_example_a_worksheet_is_the_same_whatever_the_answer) {
    TableFixture sandbox = table_fixture_start();
    for (int i = 0; i < algorithm_count(); i++) {
        Setup setup = {algorithm_at(i), .grain = GRAIN_ARC};
        const char *wiped_out = worksheet_for(&sandbox, "A + B = 9", setup);
        assert_string_equal(wiped_out, worksheet_for(&sandbox, "A < B", setup));
        assert_string_equal(wiped_out, worksheet_for(&sandbox, "A = B", setup));
    }
    table_fixture_stop(&sandbox);
}

TEST(a_long_queue_says_how_much_is_left_out) {
    assert_table_has("eight-queens", (Setup){&AC3, {.search = &MAC}, .grain = GRAIN_ARC},
                     (ExportRequest){.path = "t.md", .last = 1}, ", Q1→Q7, Q7→Q1, and 44 more |");
    assert_table_has("eight-queens", (Setup){&AC3, {.order = ORDER_STACK}, .grain = GRAIN_ARC},
                     (ExportRequest){.path = "t.md", .last = 1}, "| 44 older, then Q5→Q6, Q6→Q5, ");
}

TEST(absurd_tables_are_refused) {
    Setup setup = {&AC3, {.search = &BACKTRACKING, .all_solutions = true}, .grain = GRAIN_CHECK};
    assert_table_has("eight-queens", setup, KEY, "rows, and the most is 5,000; pick a range");
    assert_table_has("eight-queens", setup, WORKSHEET, "rows, and the most is 1,000; pick a range");
    assert_table_has("chain", (Setup){&AC3, .grain = GRAIN_ARC},
                     (ExportRequest){.path = "t.md", .first = 2, .last = 2, .worksheet = true},
                     "two steps or more");
}

TEST(a_worksheet_gives_its_first_real_row_and_no_more) {
    assert_table_has("chain", (Setup){&AC3, .grain = GRAIN_ARC}, WORKSHEET,
                     "| 2 | A→B | A: 3 | A: {1, 2} | – | B→A, B→C, C→B |\n| 3 |  |");
    assert_table_has("chain", (Setup){&AC4, .grain = GRAIN_ARC}, WORKSHEET,
                     "| A=1 (2), A=2 (1), A=3 (0) | A: 3 | A: {1, 2} | A=3 |\n| 2 |  |");
    assert_table_has("chain", (Setup){&AC4, .grain = GRAIN_VALUE}, WORKSHEET,
                     "| B=1 ×, B=2 ✓, B=3 ✓ | 2 |  | empty |\n| 3 |  |");
    assert_table_has("four-queens", (Setup){&AC3, {.search = &BACKTRACKING}, .grain = GRAIN_NODE},
                     WORKSHEET, "| Q1 = 1 | go deeper |\n| 2 |  |");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ac3_has_a_row_for_each_revision),
        cmocka_unit_test(ac1_numbers_its_passes),
        cmocka_unit_test(ac4_counts_up_and_then_down),
        cmocka_unit_test(supports_are_found_kept_and_lost),
        cmocka_unit_test(pc2_strikes_out_pairs),
        cmocka_unit_test(a_search_has_a_row_for_each_node),
        cmocka_unit_test(a_range_says_where_it_starts_and_claims_no_verdict),
        cmocka_unit_test(past_its_example_a_worksheet_is_the_same_whatever_the_answer),
        cmocka_unit_test(a_long_queue_says_how_much_is_left_out),
        cmocka_unit_test(absurd_tables_are_refused),
        cmocka_unit_test(a_worksheet_gives_its_first_real_row_and_no_more),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
