#include "events/checked_pairs.h"
#include "events/event_subject.h"
#include "events/log.h"
#include "support/testing.h"

static Event of_kind(EventKind kind) {
    return (Event){kind, 0, NONE, NONE};
}

/* X has 3 values and Y has 5. Constraint 0 is on Y, and constraint 1 on Y and X. */
static Problem small_problem(Arena *arena) {
    static const int scope[] = {1, 0};
    Problem problem = {0};
    ARRAY_PUSH(arena, &problem.variables, (Variable){.name = "X", .size = 3});
    ARRAY_PUSH(arena, &problem.variables, (Variable){.name = "Y", .size = 5});
    ARRAY_PUSH(arena, &problem.constraints, (Constraint){.arity = 1, .scope = scope});
    ARRAY_PUSH(arena, &problem.constraints, (Constraint){.arity = 2, .scope = scope});
    problem_link(&problem, arena, true);
    return problem;
}

TEST(a_log_keeps_events_across_pages_up_to_its_limit) {
    Log log = {.arena = arena_create(), .limit = 2 * LOG_PAGE_EVENTS + 1};
    Sink sink = log_sink(&log);
    for (int i = 0; i < log.limit; i++) {
        assert_true(sink.take(sink.context, (Event){EVENT_PASS, i, NONE, NONE}));
    }
    assert_false(sink.take(sink.context, of_kind(EVENT_FIXPOINT)));
    assert_int_equal(log.count, log.limit);
    for (int i = 0; i < log.count; i++) {
        assert_int_equal(log_at(&log, i).subject, i);
    }
    arena_destroy(log.arena);
}

/* Fills three pages, with one odd event on the second, and says whether that page was packed. */
static bool packs(Event odd) {
    Log log = {.arena = arena_create(), .limit = 3 * LOG_PAGE_EVENTS};
    Event *events = ARENA_NEW(log.arena, Event, log.limit);
    for (int i = 0; i < log.limit; i++) {
        events[i] = i == LOG_PAGE_EVENTS + 7
                        ? odd
                        : (Event){(EventKind)(i % EVENT_KIND_COUNT), i % 9 - 1, i % 5 - 1, i};
        assert_true(log_append(&log, events[i]));
    }
    for (int i = 0; i < log.count; i++) {
        Event kept = log_at(&log, i);
        assert_memory_equal(&kept, &events[i], sizeof(Event));
    }
    bool packed = log.pages.items[1].packed != NULL;
    arena_destroy(log.arena);
    return packed;
}

TEST(a_page_is_packed_only_if_no_event_loses_by_it) {
    assert_true(packs((Event){EVENT_TALLY, (1 << 23) - 1, INT16_MAX, INT16_MIN}));
    assert_false(packs((Event){EVENT_TALLY, 1 << 23, 0, 0}));
    assert_false(packs((Event){EVENT_TALLY, INT32_MAX, 0, 0}));
    assert_false(packs((Event){EVENT_TALLY, 0, INT16_MAX + 1, 0}));
    assert_false(packs((Event){EVENT_BACKTRACK, 0, 0, INT16_MAX + 1}));
    assert_false(packs((Event){EVENT_BACKTRACK, 0, 0, INT16_MIN - 1}));
}

TEST(an_event_of_a_kind_is_found_across_pages) {
    Log log = {.arena = arena_create(), .limit = 5 * LOG_PAGE_EVENTS - 9};
    const int places[] = {3, 2 * LOG_PAGE_EVENTS - 1, 2 * LOG_PAGE_EVENTS, 4 * LOG_PAGE_EVENTS + 5};
    for (int at = 0, next = 0; at < log.limit; at++) {
        bool here = next < COUNT_OF(places) && places[next] == at;
        log_append(&log, of_kind(here ? EVENT_REMOVE : EVENT_KEEP));
        next += here;
    }
    int from = 0;
    for (int i = 0; i < COUNT_OF(places); from = places[i++] + 1) {
        assert_int_equal(log_find(&log, from, log.count, EVENTS(ANY_REMOVAL)), places[i]);
        assert_int_equal(log_find(&log, from, places[i], EVENTS(ANY_REMOVAL)), places[i]);
    }
    assert_int_equal(log_find(&log, from, log.count, EVENTS(ANY_REMOVAL)), log.count);
    assert_int_equal(log_find(&log, 4, LOG_PAGE_EVENTS + 1, EVENTS(ANY_REMOVAL)),
                     LOG_PAGE_EVENTS + 1);
    arena_destroy(log.arena);
}

TEST(a_set_holds_exactly_the_kinds_put_in) {
    for (EventKind kind = EVENT_NONE + 1; kind < EVENT_KIND_COUNT; kind++) {
        const EventList list = {EVENT_KEEP, kind};
        for (EventKind other = EVENT_NONE; other < EVENT_KIND_COUNT; other++) {
            assert_int_equal(event_in(of_kind(other), EVENTS(kind, EVENT_NONE)), other == kind);
            assert_int_equal(event_sets_meet(listed_events(list), EVENTS(other)),
                             other == kind || other == EVENT_KEEP);
        }
    }
}

TEST(the_kinds_in_a_range_are_those_of_its_events) {
    Log log = {.arena = arena_create(), .limit = 4 * LOG_PAGE_EVENTS};
    const int place = LOG_PAGE_EVENTS + 5;
    for (int at = 0; at < log.limit; at++) {
        log_append(&log, of_kind(at == place ? EVENT_REMOVE : EVENT_KEEP));
    }
    const Event removal = of_kind(EVENT_REMOVE);
    assert_true(event_in(removal, log_kinds(&log, 3, log.count)));
    assert_true(event_in(removal, log_kinds(&log, place, place + 1)));
    assert_false(event_in(removal, log_kinds(&log, 0, place)));
    assert_false(event_in(removal, log_kinds(&log, place + 1, log.count)));
    arena_destroy(log.arena);
}

TEST(every_kind_has_a_name) {
    for (EventKind kind = EVENT_NONE + 1; kind < EVENT_KIND_COUNT; kind++) {
        assert_non_null(event_name(kind));
    }
}

TEST(events_that_are_told_together_share_a_step) {
    const struct {
        EventKind previous, next;
        Grain opens;
    } cases[] = {
        {EVENT_KEEP, EVENT_REVISE, GRAIN_ARC},
        {EVENT_REVISE, EVENT_EXAMINE, GRAIN_VALUE},
        {EVENT_EXAMINE, EVENT_CHECK_FAILS, GRAIN_COUNT},
        {EVENT_CHECK_FAILS, EVENT_CHECK_HOLDS, GRAIN_CHECK},
        {EVENT_CHECK_HOLDS, EVENT_KEEP, GRAIN_COUNT},
        {EVENT_COUNT, EVENT_KEEP, GRAIN_CHECK},
        {EVENT_REMOVE, EVENT_QUEUE_VALUE, GRAIN_COUNT},
        {EVENT_REMOVE, EVENT_REQUEUE, GRAIN_VALUE},
        {EVENT_REQUEUE, EVENT_REQUEUE, GRAIN_COUNT},
        {EVENT_REMOVE, EVENT_WIPEOUT, GRAIN_ARC},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        assert_int_equal(event_opens(of_kind(cases[i].previous), of_kind(cases[i].next)),
                         cases[i].opens);
    }
}

TEST(operands_are_found_for_each_kind_of_subject) {
    const struct {
        EventKind kind;
        int subject, x, y, arc;
    } cases[] = {
        {EVENT_UNARY_REMOVE, 0, 1, NONE, NONE}, {EVENT_REVISE, 0, 1, 0, 0},
        {EVENT_DECREMENT, 1, 0, 1, 1},          {EVENT_PROPAGATE, 1, 1, NONE, NONE},
        {EVENT_PASS, 1, NONE, NONE, NONE},      {EVENT_FIXPOINT, NONE, NONE, NONE, NONE},
    };
    Arena *arena = arena_create();
    Problem problem = small_problem(arena);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Event event = {cases[i].kind, cases[i].subject, NONE, NONE};
        assert_int_equal(event_x(&problem, event), cases[i].x);
        assert_int_equal(event_y(&problem, event), cases[i].y);
        assert_int_equal(event_arc(event), cases[i].arc);
    }
    arena_destroy(arena);
}

TEST(a_check_is_a_repeat_only_on_its_own_arc_and_pair) {
    Arena *arena = arena_create();
    Problem problem = small_problem(arena);
    CheckedPairs pairs = checked_pairs_create(arena, &problem);
    for (int lap = 0; lap < 2; lap++) {
        for (int pair = 0; pair < 15; pair++) {
            assert_int_equal(
                checked_pairs_add(&pairs, (Event){EVENT_CHECK_HOLDS, 0, pair / 3, pair % 3}), lap);
            assert_int_equal(
                checked_pairs_add(&pairs, (Event){EVENT_CHECK_FAILS, 1, pair % 3, pair / 3}), lap);
        }
    }
    arena_destroy(arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_log_keeps_events_across_pages_up_to_its_limit),
        cmocka_unit_test(a_page_is_packed_only_if_no_event_loses_by_it),
        cmocka_unit_test(an_event_of_a_kind_is_found_across_pages),
        cmocka_unit_test(a_set_holds_exactly_the_kinds_put_in),
        cmocka_unit_test(the_kinds_in_a_range_are_those_of_its_events),
        cmocka_unit_test(every_kind_has_a_name),
        cmocka_unit_test(events_that_are_told_together_share_a_step),
        cmocka_unit_test(operands_are_found_for_each_kind_of_subject),
        cmocka_unit_test(a_check_is_a_repeat_only_on_its_own_arc_and_pair),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
