/* The order of edges and arcs, and the orders in which a queue gives arcs up. */
#include "base/string_builder.h"
#include "engine/method.h"
#include "support/sample_problems.h"
#include "support/testing.h"

static bool note_revision(void *context, Event event) {
    if (event.kind == EVENT_REVISE) {
        builder_printf(context, " %d", event.subject);
    }
    return true;
}

/* The arcs that AC-3 revises, by number. */
static const char *revisions(const Lesson *lesson, QueueOrder order, uint64_t seed) {
    Builder arcs = {.arena = lesson->arena};
    algorithm_run(&AC3, &lesson->problem, (RunOptions){.order = order, .seed = seed},
                  (Sink){note_revision, &arcs}, lesson->arena);
    return builder_text(&arcs);
}

static const char *arcs_of(const Lesson *lesson) {
    const Problem *problem = &lesson->problem;
    Builder text = {.arena = lesson->arena};
    for (int arc = 0; arc < problem->arcs.count; arc++) {
        builder_printf(&text, " %s%s", variable_name(problem, problem->arcs.items[arc].x),
                       variable_name(problem, problem->arcs.items[arc].y));
    }
    return builder_text(&text);
}

TEST(a_merged_edge_stands_where_its_first_constraint_does) {
    Lesson *lesson = sample_parse("{`variables`: {`A`: `1..3`, `B`: `1..2`, `C`: `1..4`},"
                                  " `constraints`: [`B < A`, `C > 1`, `B < C`, `A != B + 1`]}");
    const Problem *problem = &lesson->problem;
    assert_string_equal(arcs_of(lesson), " BA AB BC CB");
    assert_true(problem->shares_pairs);
    assert_true(arc_allows(problem, 0, 0, 2) && arc_allows(problem, 1, 2, 0));
    assert_false(arc_allows(problem, 0, 0, 1) || arc_allows(problem, 1, 1, 0));
    assert_int_equal(problem->slot_count, 11);
    for (int value = 0; value < problem->value_count; value++) {
        assert_int_equal(value_variable(problem, value), "000112222"[value] - '0');
    }
    lesson_set_merge(lesson, false);
    assert_string_equal(arcs_of(lesson), " BA AB BC CB AB BA");
    assert_true(arc_allows(problem, 0, 0, 1));
    lesson_free(lesson);
}

/* The arcs of A < B < C are 0 A→B, 1 B→A, 2 B→C and 3 C→B. */
TEST(each_order_takes_the_arc_that_it_says) {
    Lesson *lesson = sample_case("chain.json");
    assert_string_equal(revisions(lesson, ORDER_FIFO, 0), " 0 1 2 3 0");
    assert_string_equal(revisions(lesson, ORDER_STACK, 0), " 3 2 1 3 0");
    lesson_free(lesson);

    lesson = sample_parse("{`variables`: {`A`: `1..4`, `B`: `1..3`, `C`: `1..2`},"
                          " `constraints`: [`A != B`, `B != C`]}");
    assert_string_equal(revisions(lesson, ORDER_SMALLEST, 0), " 2 0 3 1");
    lesson_free(lesson);
}

TEST(a_pick_is_taken_at_its_turn_if_it_is_waiting) {
    Lesson *lesson = sample_case("chain.json");
    Builder arcs = {.arena = lesson->arena};
    const PickedArc picks[] = {{0, 2}, {1, 2}, {2, 3}};
    algorithm_run(&AC3, &lesson->problem, (RunOptions){.picks = picks, .pick_count = 3},
                  (Sink){note_revision, &arcs}, lesson->arena);
    assert_string_equal(builder_text(&arcs), " 2 0 3 1 3");
    lesson_free(lesson);
}

TEST(a_seed_repeats_and_another_differs) {
    Lesson *lesson = sample_domino(6, 5);
    assert_string_equal(revisions(lesson, ORDER_RANDOM, 7), revisions(lesson, ORDER_RANDOM, 7));
    assert_string_not_equal(revisions(lesson, ORDER_RANDOM, 7), revisions(lesson, ORDER_RANDOM, 8));
    lesson_free(lesson);
}

TEST(any_two_orders_often_differ_in_work) {
    enum { PROBLEMS = 1000 };
    int differ[ORDER_COUNT][ORDER_COUNT] = {0};
    for (int seed = 0; seed < PROBLEMS; seed++) {
        Lesson *lesson = sample_random(seed);
        int64_t checks[ORDER_COUNT];
        for (QueueOrder order = 0; order < ORDER_COUNT; order++) {
            checks[order] =
                algorithm_run(&AC3, &lesson->problem, (RunOptions){.order = order, .seed = 1},
                              (Sink){0}, lesson->arena)
                    .counts.checks;
            for (QueueOrder other = 0; other < order; other++) {
                differ[order][other] += checks[order] != checks[other];
            }
        }
        lesson_free(lesson);
    }
    for (QueueOrder order = 0; order < ORDER_COUNT; order++) {
        for (QueueOrder other = 0; other < order; other++) {
            assert_in_range(differ[order][other], PROBLEMS / 3, PROBLEMS);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_merged_edge_stands_where_its_first_constraint_does),
        cmocka_unit_test(each_order_takes_the_arc_that_it_says),
        cmocka_unit_test(a_pick_is_taken_at_its_turn_if_it_is_waiting),
        cmocka_unit_test(a_seed_repeats_and_another_differs),
        cmocka_unit_test(any_two_orders_often_differ_in_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
