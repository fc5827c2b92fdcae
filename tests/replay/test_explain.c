#include "narrate/reason_text.h"
#include "replay/explain_removal.h"
#include "support/methods.h"
#include "support/sample_playbacks.h"
#include "support/sample_problems.h"
#include "support/testing.h"

static bool lists(const IntArray *values, int value) {
    for (int i = 0; i < values->count; i++) {
        if (values->items[i] == value) {
            return true;
        }
    }
    return false;
}

static bool explains(const Explanation *explanation, int from, int x, int a) {
    for (int i = from; i < explanation->reasons.count; i++) {
        if (explanation->reasons.items[i].x == x && explanation->reasons.items[i].a == a) {
            return true;
        }
    }
    return false;
}

static void assert_reason_is_sound(const Playback *playback, const Explanation *explanation,
                                   int index) {
    const Problem *problem = playback->problem;
    const Reason *reason = &explanation->reasons.items[index];
    assert_int_equal(reason->removed_at,
                     playback->removal_of[value_id(problem, reason->x, reason->a)]);
    if (reason->arc == NONE) {
        const Constraint *unary = &problem->constraints.items[reason->constraint];
        assert_true(unary->arity == 1 && unary->scope[0] == reason->x);
        assert_false(constraint_allows(unary, &reason->a));
        return;
    }
    Arc arc = problem->arcs.items[reason->arc];
    assert_int_equal(arc.x, reason->x);
    for (int b = 0; b < domain_size(problem, arc.y); b++) {
        /* Of y's original values, it cites all that support a, and no others. */
        bool cited = lists(&reason->causes, b);
        assert_int_equal(cited, arc_allows(problem, reason->arc, reason->a, b));
        if (cited) {
            assert_in_range(playback->removal_of[value_id(problem, arc.y, b)], 0,
                            reason->removed_at - 1);
            assert_true(explains(explanation, index + 1, arc.y, b));
        }
    }
}

static void assert_explanations_are_sound(Playback *playback, Arena *arena) {
    for (int value = 0; value < playback->problem->value_count; value++) {
        if (playback->removal_of[value] == NONE) {
            continue;
        }
        Explanation explanation =
            explain_removal(playback, value, playback->removal_of[value], arena);
        assert_true(explanation.complete);
        assert_int_equal(explanation.reasons.items[0].removed_at, playback->removal_of[value]);
        for (int i = 0; i < explanation.reasons.count; i++) {
            assert_reason_is_sound(playback, &explanation, i);
        }
    }
}

TEST(taking_away_only_the_cited_values_leaves_no_support) {
    for_each_playback(2000, assert_explanations_are_sound);
}

static void assert_current_supports_are_true(Playback *playback, Arena *arena) {
    playback_seek(playback, playback->log.count / 2);
    for (int arc = 0; arc < playback->problem->arcs.count; arc++) {
        IntArray told = current_supports(&playback->state, arc, 0, arena);
        IntArray truth = true_supports(&playback->state, arc, 0, arena);
        assert_int_equal(told.count, truth.count);
        assert_memory_equal(told.items, truth.items, (size_t)truth.count * sizeof(int));
    }
}

TEST(current_supports_are_those_left) {
    for_each_playback(200, assert_current_supports_are_true);
}

TEST(a_chain_is_told_latest_first_and_leaves_out_what_is_beside_the_point) {
    Lesson *lesson = sample_parse("{`variables`: {`A`: `1..3`, `B`: `1..4`, `C`: `1..5`},"
                                  " `constraints`: [`C < 5`, `A < B`, `B + 1 < C`]}");
    const char *const expected[] = {
        "A loses 2: under A < B, its supports, B = 3 and 4, had gone.",
        "B loses 4: under B + 1 < C, no value of C ever supported it.",
        "B loses 3: under B + 1 < C, its only support, C = 5, had gone.",
        "C loses 5: it does not satisfy C < 5."};
    for (int i = 0; i < ac_algorithm_count(); i++) {
        Playback *playback =
            playback_record(&lesson->problem, ac_algorithm(i), (RunOptions){0}, 1000);
        Explanation why = explain_removal(playback, value_id(&lesson->problem, 0, 1),
                                          playback->removal_of[value_id(&lesson->problem, 0, 1)],
                                          playback->arena);
        assert_int_equal(why.reasons.count, COUNT_OF(expected));
        for (int link = 0; link < COUNT_OF(expected); link++) {
            assert_string_equal(
                reason_text(&lesson->problem, &why.reasons.items[link], playback->arena),
                expected[link]);
        }
        playback_destroy(playback);
    }
    lesson_free(lesson);
}

TEST(a_very_long_chain_says_that_it_is_incomplete) {
    Lesson *lesson = sample_domino(4, 300);
    Playback *playback =
        playback_record(&lesson->problem, &AC6, (RunOptions){0}, MAX_RECORDED_EVENTS);
    Explanation why =
        explain_removal(playback, value_id(&lesson->problem, 0, 298),
                        playback->removal_of[value_id(&lesson->problem, 0, 298)], playback->arena);
    assert_false(why.complete);
    assert_true(why.reasons.count > 100);
    playback_destroy(playback);
    lesson_free(lesson);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(taking_away_only_the_cited_values_leaves_no_support),
        cmocka_unit_test(current_supports_are_those_left),
        cmocka_unit_test(a_chain_is_told_latest_first_and_leaves_out_what_is_beside_the_point),
        cmocka_unit_test(a_very_long_chain_says_that_it_is_incomplete),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
