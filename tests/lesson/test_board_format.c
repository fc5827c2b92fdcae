#include "lesson/boards/build_sudoku.h"
#include "lesson/boards/label_point.h"
#include "support/lesson_strings.h"
#include "support/testing.h"

#include <math.h>

#define FOUR_VARIABLES "{`variables`: {`A`: `1..2`, `B`: `1..2`, `C`: [2], `D`: `0..3`}, `board`: "
#define TWO_WORDS "{`variables`: {`A`: [`été`, `eau`], `B`: [`to`, `tea`]}, `board`: "
#define TRIANGLE "[[0, 0], [4, 0], [0, 3]]"

static bool are_joined(const Problem *problem, int x, int y) {
    for (int arc = 0; arc < problem->arcs.count; arc++) {
        if (problem->arcs.items[arc].x == x && problem->arcs.items[arc].y == y) {
            return true;
        }
    }
    return false;
}

TEST(a_sudoku_of_any_size_joins_each_cell_to_its_peers_once) {
    static const int shapes[][3] = {{4, 2, 2}, {5, 1, 5}, {6, 2, 3}, {9, 3, 3}, {12, 3, 4}};
    for (int i = 0; i < COUNT_OF(shapes); i++) {
        Arena *arena = arena_create();
        int side = shapes[i][0];
        int tall = shapes[i][1];
        int wide = shapes[i][2];
        SudokuBoard board = sudoku_shape(side);
        Problem problem = {0};
        sudoku_build(&board, ARENA_NEW(arena, int, (side * side)), &problem, arena);
        problem_link(&problem, arena, true);
        assert_false(problem.shares_pairs);
        for (int x = 0; x < side * side; x++) {
            for (int y = 0; y < x; y++) {
                bool in_box =
                    x / side / tall == y / side / tall && x % side / wide == y % side / wide;
                assert_int_equal(are_joined(&problem, x, y),
                                 in_box || x / side == y / side || x % side == y % side);
            }
        }
        arena_destroy(arena);
    }
}

TEST(a_puzzle_states_the_problem_and_constraints_add_to_it) {
    Arena *arena = arena_create();
    assert_string_equal(
        outline_of(arena, "{`constraints`: [`A2 < B2`], `board`: {`KIND`: `Sudoku`, "
                          "`puzzle`: [`2 | .`, `0_`]}, `expect`: {`domains`: {`A2`: 1}}}"),
        "t.json | A1: 2 | A2: 1 2 | B1: 1 2 | B2: 1 2 | A1 ≠ A2 | B1 ≠ B2 | A1 ≠ B1 | A2 ≠ B2 | "
        "A2 < B2");
    arena_destroy(arena);
}

TEST(a_large_puzzle_has_numbers_of_two_digits_and_any_box) {
    Arena *arena = arena_create();
    const char *rows = "`10 1 ........`";
    for (int i = 1; i < 10; i++) {
        rows = arena_printf(arena, "%s, `..........`", rows);
    }
    Lesson *lesson = lesson_of(arena, arena_printf(arena,
                                                   "{`board`: {`kind`: `sudoku`, `puzzle`: [%s], "
                                                   "`box`: {`rows`: 5, `columns`: 2}}}",
                                                   rows));
    assert_string_equal(value_text(&lesson->problem, 0, 0), "10");
    assert_int_equal(domain_size(&lesson->problem, 1), 1);
    assert_true(are_joined(&lesson->problem, 0, 41));
    assert_false(are_joined(&lesson->problem, 0, 14));
    assert_true(lesson->board->opens);
    lesson_free(lesson);
    arena_destroy(arena);
}

TEST(cells_lay_out_the_lessons_own_variables) {
    Arena *arena = arena_create();
    Lesson *lesson = lesson_of(arena, "{`variables`: {`A`: [1], `B`: [2], `C`: [2], `D`: [1]}, "
                                      "`board`: {`kind`: `sudoku`, `open`: false, "
                                      "`cells`: [[`D`, `B`], [`C`, `A`]]}}");
    assert_memory_equal(lesson->board->sudoku.cells, ((int[]){3, 1, 2, 0}), 4 * sizeof(int));
    assert_int_equal(lesson->problem.constraints.count, 0);
    assert_false(lesson->board->opens);
    lesson_free(lesson);
    arena_destroy(arena);
}

TEST(a_queens_board_spans_all_the_values) {
    Arena *arena = arena_create();
    Lesson *lesson =
        lesson_of(arena, FOUR_VARIABLES "{`kind`: `queens`, `columns`: [`B`, `A`, `C`, `D`]}}");
    const QueensBoard *queens = &lesson->board->queens;
    assert_true(queens->in_columns);
    assert_int_equal(queens->lines.items[0], 1);
    assert_int_equal(queens->lowest, 0);
    assert_int_equal(queens->length, 4);
    lesson_free(lesson);
    arena_destroy(arena);
}

TEST(a_slot_is_as_long_as_its_words_unless_it_says) {
    Arena *arena = arena_create();
    Lesson *lesson = lesson_of(arena, TWO_WORDS
                               "{`kind`: `crossword`, `slots`: {"
                               "`A`: {`row`: 1, `column`: 1, `direction`: `across`},"
                               "`B`: {`row`: 1, `column`: 2, `direction`: `Down`, `length`: 2}}}}");
    const CrosswordBoard *grid = &lesson->board->crossword;
    assert_int_equal(grid->rows, 2);
    assert_int_equal(grid->columns, 3);
    assert_int_equal(slot_cell(grid, &grid->slots.items[0], 2), 2);
    assert_int_equal(slot_cell(grid, &grid->slots.items[1], 1), 4);
    lesson_free(lesson);
    arena_destroy(arena);
}

TEST(a_label_goes_inside_even_a_hollow_region_unless_it_is_placed) {
    Arena *arena = arena_create();
    Lesson *lesson = lesson_of(
        arena, TWO_WORDS "{`kind`: `map`, `regions`: {"
                         "`A`: [[0, 0], [9, 0], [9, 2], [2, 2], [2, 7], [9, 7], [9, 9], [0, 9]],"
                         "`B`: {`outline`: " TRIANGLE ", `at`: [-5, 1.5]}}}}");
    const MapRegion *regions = lesson->board->map.regions.items;
    assert_true(regions[0].label.x < 2 || fabs(regions[0].label.y - 4.5) > 2.5);
    assert_true(depth_within(regions[0].outline.items, 8, regions[0].label) > 0.8);
    assert_true(depth_within(regions[0].outline.items, 8, (MapPoint){4.5, 4.5}) == -2.5);
    assert_true(regions[1].label.x == -5 && regions[1].inner_point.x > 0);
    lesson_free(lesson);
    arena_destroy(arena);
}

TEST(a_table_holds_repeated_variables_text_blanks_and_rules) {
    Arena *arena = arena_create();
    Lesson *lesson = lesson_of(arena, TWO_WORDS "{`kind`: `table`, `cells`: [[``, null, `B`], "
                                                "[{`text`: `A`}, `A`], `---`, [`B`], `-`]}}");
    const TableBoard *table = &lesson->board->table;
    const TableCell *cells = table->cells.items;
    assert_int_equal(table->rows, 3);
    assert_int_equal(table->columns, 3);
    assert_int_equal(table->cells.count, 4);
    assert_true(cells[0].x == 1 && cells[0].row == 0 && cells[0].column == 2);
    assert_int_equal(cells[1].x, NONE);
    assert_string_equal(cells[1].text, "A");
    assert_true(cells[3].x == 1 && cells[3].row == 2 && cells[3].column == 0);
    assert_memory_equal(table->rules, ((bool[]){false, false, true, true}), 4 * sizeof(bool));
    lesson_free(lesson);
    arena_destroy(arena);
}

#define TEN(item) item item item item item item item item item item
#define THIRTY(item) TEN(item) TEN(item) TEN(item)

static const Fault table_faults[] = {
    {"@{}", "found an object; expected a list with one item for each row"},
    {"[@`A`]", "found a string; expected a row, like [`A`, {`text`: `+`}, `B`], or the rule `-`"},
    {"[[`A`, @`+`]]", "unknown variable '+'; correct it, or write {`text`: `+`}"},
    {"[[@[`A`]]]", "found an array; expected a name, `` or {`text`: `+`}"},
    {"[[@{}]]", "`text` is missing; add it, like `text`: `+`"},
    {"[" THIRTY("[],") "@[]]",
     "a table has at most 30 rows and 30 columns; use fewer, or remove the board"},
    {"[@[" THIRTY("`A`,") "`B`]]",
     "a table has at most 30 rows and 30 columns; use fewer, or remove the board"},
};

static const Fault board_faults[] = {
    {"@`map`", "found a string; expected a board, like {`kind`: `queens`, `rows`: [`A`, `B`]}"},
    {"@{}",
     "`kind` is missing; add it, like `kind`: `sudoku`, `queens`, `crossword`, `map` or `table`"},
    {"{`kind`: @`queen`}", "unknown kind 'queen'; did you mean 'queens'?"},
    {"{`kind`: `queens`, @`slots`: {}}",
     "unknown key 'slots'; use one of kind, open, rows, columns"},
    {"@{`kind`: `queens`}", "`rows` is missing; add it, like `rows`: [`Q1`, `Q2`]"},
    {"{`kind`: `queens`, `rows`: [], @`columns`: []}",
     "the variables are either the rows or the columns; keep one list"},
    {"{`kind`: `queens`, `rows`: [@`a`]}", "unknown variable 'a'; did you mean 'A'?"},
    {"{`kind`: `queens`, `rows`: [`A`, @`A`]}",
     "'A' is already on the board, on line 1; give each variable one place"},
    {"@{`kind`: `queens`, `rows`: [`A`, `B`, `D`]}",
     "'C' is not on the board; give each variable one place"},
    {"{`kind`: `sudoku`, `cells`: [[`A`, `B`], [`C`, @`D`]]}",
     "D can be '0', which a grid of 2 rows has no mark for; keep its domain within 1..2"},
    {"{`kind`: `sudoku`, `cells`: [[`A`, `B`], @[`C`]]}",
     "the grid has 2 rows, so each needs 2 cells, and this has 1; add or remove some"},
    {"@{`kind`: `table`, `cells`: [[`A`, `B`, `D`, {`text`: `C`}]]}",
     "'C' is not on the board; give each variable one place"},
    {"{`kind`: `map`, `regions`: {`A`: @[[0, 0], [1, 1], [2, 2]]}}",
     "this outline encloses next to nothing; list three corners or more in order round the region, "
     "like [[0, 0], [4, 0], [2, 3]]"},
    {"{`kind`: `map`, `regions`: {`A`: [@0, 0]}}",
     "a position is two numbers; write it like [3, 1.5]"},
    {"{`kind`: `map`, `regions`: {`A`: " TRIANGLE ", `B`: @" TRIANGLE "}}",
     "this region's label would lie on that of A; move one with `at`"},
};

static const Fault puzzle_faults[] = {
    {"@[`1..2`]", "a sudoku has 2 to 25 rows, not 1; write one item for each row"},
    {"[`1.`, `.@3`]", "'3' cannot be in a grid of 2 rows; write 1 to 2, or . for a blank"},
    {"[`1.`, `@….`]", "'…' cannot be in a grid of 2 rows; write 1 to 2, or . for a blank"},
    {"[`1. @.`, `..`]",
     "the grid has 2 rows, so this cell is one too many; remove it, or add a row"},
    {"[`1.`, @12]", "found a number; expected a row in quotes, like `1. .4`"},
    {"[`1.`, `..`], @`cells`: []", "`puzzle` names its own cells; remove `cells`"},
    {"[`1.`, `..`], `box`: @{`rows`: 2, `columns`: 2}",
     "a box of 2 by 2 does not hold each of 2 digits once; make rows × columns equal 2"},
    {"[`1.`, `..`]}, @`variables`: {`X`: [1]",
     "the board's `puzzle` makes the variables; remove `variables`, or lay them out with `cells` "
     "in place of `puzzle`"},
};

static const Fault slot_faults[] = {
    {"{`row`: @0, `column`: 1, `direction`: `down`}",
     "`row` cannot be this; write a whole number from 1 to 100"},
    {"@{`row`: 1, `column`: 1}", "`direction` is missing; add it, like `direction`: `across`"},
    {"{`row`: 1, `column`: 1, `direction`: @`up`}",
     "unknown direction 'up'; use one of across, down"},
    {"@{`row`: 1, `column`: 1, `direction`: `down`}",
     "'to' and 'tea' differ in length; correct one, or give this slot a `length`"},
    {"@{`row`: 1, `column`: 3, `direction`: `across`, `length`: 2}",
     "this slot lies along that of A; move or turn one of them"},
    {"@{`row`: 100, `column`: 1, `direction`: `down`, `length`: 2}",
     "this slot runs past cell 100; start it sooner"},
};

static const Fault square_faults[] = {
    {"[`a`]}, `board`: {`kind`: `queens`, `rows`: [@`A`]",
     "A can be 'a', which is not a square; number the squares of a line like `1..8`, with at most "
     "100 of them"},
    {"[-9223372036854775807, 9]}, `board`: {`kind`: `queens`, `rows`: [@`A`]",
     "A can be '9', which is not a square; number the squares of a line like `1..8`, with at most "
     "100 of them"},
};

TEST(each_fault_has_a_place_a_cause_and_a_fix) {
    check_faults(board_faults, COUNT_OF(board_faults), FOUR_VARIABLES, "}");
    check_faults(puzzle_faults, COUNT_OF(puzzle_faults),
                 "{`board`: {`kind`: `sudoku`, `puzzle`: ", "}}");
    check_faults(table_faults, COUNT_OF(table_faults),
                 TWO_WORDS "{`kind`: `table`, `cells`: ", "}}");
    check_faults(square_faults, COUNT_OF(square_faults), "{`variables`: {`A`: ", "}}");
    check_faults(slot_faults, COUNT_OF(slot_faults),
                 TWO_WORDS "{`kind`: `crossword`, `slots`: {"
                           "`A`: {`row`: 1, `column`: 1, `direction`: `across`}, `B`: ",
                 "}}}");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sudoku_of_any_size_joins_each_cell_to_its_peers_once),
        cmocka_unit_test(a_puzzle_states_the_problem_and_constraints_add_to_it),
        cmocka_unit_test(a_large_puzzle_has_numbers_of_two_digits_and_any_box),
        cmocka_unit_test(cells_lay_out_the_lessons_own_variables),
        cmocka_unit_test(a_queens_board_spans_all_the_values),
        cmocka_unit_test(a_slot_is_as_long_as_its_words_unless_it_says),
        cmocka_unit_test(a_label_goes_inside_even_a_hollow_region_unless_it_is_placed),
        cmocka_unit_test(a_table_holds_repeated_variables_text_blanks_and_rules),
        cmocka_unit_test(each_fault_has_a_place_a_cause_and_a_fix),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
