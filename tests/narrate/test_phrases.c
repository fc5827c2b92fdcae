#include "narrate/phrases.h"
#include "support/sample_problems.h"
#include "support/testing.h"

TEST(numbers_are_grouped_and_nouns_agree) {
    Arena *arena = arena_create();
    assert_string_equal(phrase_number(arena, 999), "999");
    assert_string_equal(phrase_number(arena, 7025009), "7,025,009");
    assert_string_equal(phrase_count(arena, 0, "arc"), "0 arcs");
    assert_string_equal(phrase_count(arena, 1, "arc"), "1 arc");
    arena_destroy(arena);
}

static const char *values_text(const Lesson *lesson, const char *membership) {
    IntArray values = {0};
    for (int a = 0; membership[a]; a++) {
        if (membership[a] == '#') {
            ARRAY_PUSH(lesson->arena, &values, a);
        }
    }
    return phrase_values(lesson->arena, &lesson->problem, 0, &values);
}

TEST(lists_of_values_shorten_runs_and_count_the_rest) {
    Lesson *lesson = sample_parse("{`variables`: {`X`: `0..20`}}");
    assert_string_equal(values_text(lesson, "###"), "0, 1 and 2");
    assert_string_equal(values_text(lesson, ".#.#.#####"), "1, 3 and 5 to 9");
    assert_string_equal(values_text(lesson, "#.#.#.#.#.#.#.####"), "0, 2, 4, 6, 8, 10 and 5 more");
    lesson_free(lesson);

    lesson = sample_parse("{`variables`: {`X`: [4, 3, 2, 1]}}");
    assert_string_equal(values_text(lesson, "####"), "4, 3, 2 and 1");
    lesson_free(lesson);
}

TEST(a_merged_edge_is_named_without_ambiguity) {
    Lesson *lesson =
        sample_parse("{`variables`: {`A`: `1..3`, `B`: `1..3`, `C`: `1..3`}, `constraints`: ["
                     " `A < B or A = 3`, `B != A`,"
                     " {`scope`: [`B`, `C`], `forbidden`: [[1, 1]]}, {`scope`: [`C`, `B`], "
                     "`forbidden`: [[2, 1]]}]}");
    Arena *arena = lesson->arena;
    const Problem *problem = &lesson->problem;
    assert_string_equal(phrase_edge(arena, problem, 0), "(A < B or A = 3) and B ≠ A");
    assert_string_equal(phrase_edge_with(arena, problem, 1, 1, NONE), "(A < 2 or A = 3) and 2 ≠ A");
    assert_string_equal(phrase_edge(arena, problem, 1), "both constraints");
    assert_null(phrase_edge_with(arena, problem, 2, 0, 0));
    assert_string_equal(phrase_arc(arena, problem, 1), "B→A");

    lesson_set_merge(lesson, false);
    assert_string_equal(phrase_edge(arena, problem, 2), "the table");
    assert_string_equal(phrase_arc(arena, problem, 1), "B→₁A");
    assert_string_equal(phrase_arc(arena, problem, 2), "B→₂A");
    lesson_free(lesson);
}

TEST(a_label_names_a_constraint_unless_it_is_a_bare_symbol) {
    Lesson *lesson = sample_parse(
        "{`variables`: {`A`: `1..3`, `B`: `1..3`, `C`: `1..3`}, `constraints`: ["
        " {`expr`: `A != B`, `label`: `≠`}, {`expr`: `B < C`, `label`: `B is earlier`}]}");
    assert_string_equal(phrase_edge(lesson->arena, &lesson->problem, 0), "A ≠ B");
    assert_string_equal(phrase_edge(lesson->arena, &lesson->problem, 1), "“B is earlier”");
    assert_null(phrase_edge_with(lesson->arena, &lesson->problem, 2, 0, 1));
    lesson_free(lesson);
}

TEST(wide_arcs_and_decisions_are_named_briefly) {
    Lesson *lesson = sample_parse("{`variables`: {`X`: `1..4`, `Y`: `1..3`, `Z`: `1..3`},"
                                  " `constraints`: [`X < Y + Z`, `X = Y * Z`]}");
    Arena *arena = lesson->arena;
    const Problem *problem = &lesson->problem;
    assert_string_equal(phrase_arc(arena, problem, 3), "X→c₂");
    assert_string_equal(phrase_tuple(arena, problem, 3, 5), "Y = 2, Z = 3");
    assert_string_equal(phrase_edge_with(arena, problem, 1, 1, NONE), "X < 2 + Z");
    assert_string_equal(phrase_decision(arena, problem, (Event){EVENT_SPLIT, 0, 2, 3}),
                        "X in {3, 4}");
    assert_string_equal(phrase_decision(arena, problem, (Event){EVENT_SPLIT, 0, 0, 3}),
                        "X in {1, …, 4}");
    lesson_free(lesson);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_are_grouped_and_nouns_agree),
        cmocka_unit_test(lists_of_values_shorten_runs_and_count_the_rest),
        cmocka_unit_test(a_merged_edge_is_named_without_ambiguity),
        cmocka_unit_test(a_label_names_a_constraint_unless_it_is_a_bare_symbol),
        cmocka_unit_test(wide_arcs_and_decisions_are_named_briefly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
