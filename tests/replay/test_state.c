/* What the state says, against what is true of the problem. */
#include "csp/wide_arcs.h"
#include "support/sample_playbacks.h"
#include "support/sample_problems.h"
#include "support/search_playbacks.h"
#include "support/testing.h"

static void assert_slot_is_true(const Playback *playback, int arc, int a, Arena *arena) {
    const State *state = &playback->state;
    IntArray supports = true_supports(state, arc, a, arena);
    int slot = slot_id(playback->problem, arc, a);
    if (playback->algorithm->memory == MEMORY_COUNTERS) {
        assert_int_equal(state->counter[slot], supports.count);
    } else {
        assert_int_equal(state->support[slot], supports.count > 0 ? supports.items[0] : INT32_MAX);
    }
}

static void assert_memory_is_true(Playback *playback, Arena *arena) {
    if (playback->ending == ENDING_WIPEOUT || playback->algorithm->memory == MEMORY_NONE) {
        return;
    }
    playback_seek(playback, playback->log.count);
    for (int arc = 0; arc < playback->problem->arcs.count; arc++) {
        IntArray live = state_values(&playback->state, playback->problem->arcs.items[arc].x,
                                     playback->log.count, arena);
        for (int i = 0; i < live.count; i++) {
            assert_slot_is_true(playback, arc, live.items[i], arena);
        }
    }
}

TEST(at_a_fixpoint_counters_are_exact_and_each_stored_support_is_the_first) {
    for_each_playback(2000, assert_memory_is_true);
}

static bool is_left(const State *state, int arc, int a, int b) {
    if (!arc_is_wide(state->problem, arc)) {
        return state_has(state, state->problem->arcs.items[arc].y, b);
    }
    const Constraint *constraint = wide_constraint(state->problem, arc);
    int tuple[MAX_ARITY];
    wide_tuple(state->problem, arc, a, b, tuple);
    bool left = true;
    for (int i = 0; i < constraint->arity; i++) {
        left = left && state_has(state, constraint->scope[i], tuple[i]);
    }
    return left;
}

static bool has_support(const State *state, int arc, int a) {
    int candidates = candidate_count(state->problem, arc);
    for (int b = 0; b < candidates; b++) {
        if (is_left(state, arc, a, b) && state_allows(state, arc, a, b)) {
            return true;
        }
    }
    return false;
}

static void assert_consistent_only_if_so(const State *state, int arc) {
    int x = state->problem->arcs.items[arc].x;
    bool claimed = state_arc_status(state, arc) == ARC_CONSISTENT;
    for (int a = 0; a < domain_size(state->problem, x) && claimed; a++) {
        assert_true(!state_has(state, x, a) || has_support(state, arc, a));
    }
}

static bool has_queued_value(const State *state, int y) {
    for (int b = 0; b < domain_size(state->problem, y); b++) {
        if (wait_list_has(&state->values, value_id(state->problem, y, b))) {
            return true;
        }
    }
    return false;
}

static void assert_status_is_true(const Playback *playback, int arc) {
    const State *state = &playback->state;
    Arc ends = playback->problem->arcs.items[arc];
    ArcStatus status = state_arc_status(state, arc);
    assert_consistent_only_if_so(state, arc);
    /* A wipe-out breaks off the reading of a list. */
    bool wiped_out =
        playback->ending == ENDING_WIPEOUT && state->position >= playback->log.count - 1;
    if (status == ARC_WAITING && !wiped_out) {
        assert_true(wait_list_has(&state->arcs, arc) || has_queued_value(state, ends.y));
    }
    if (playback->ending != ENDING_WIPEOUT && state->position >= playback->log.count - 1) {
        assert_int_equal(status, ARC_CONSISTENT);
    }
}

static void assert_statuses_are_true(Playback *playback, Arena *arena) {
    (void)arena;
    for (int step = 0; step <= playback_step_count(playback, GRAIN_ARC); step++) {
        playback_go(playback, GRAIN_ARC, step);
        for (int arc = 0; arc < playback->problem->arcs.count; arc++) {
            assert_status_is_true(playback, arc);
        }
    }
}

TEST(an_arc_called_consistent_is_and_one_called_waiting_waits_for_something) {
    for_each_playback(2000, assert_statuses_are_true);
}

static void assert_claims_are_true(Playback *playback, Grain grain) {
    const State *state = &playback->state;
    for (int step = 1; step <= playback_step_count(playback, grain); step++) {
        playback_go(playback, grain, step);
        EventKind last = log_at(&playback->log, state->position - 1).kind;
        bool settled = state->maintained && playback->algorithm != &PC2 &&
                       (last == EVENT_FIXPOINT || last == EVENT_BACKTRACK);
        for (int arc = 0; arc < playback->problem->arcs.count; arc++) {
            assert_consistent_only_if_so(state, arc);
            assert_true(!settled || state_arc_status(state, arc) == ARC_CONSISTENT);
        }
    }
}

static void assert_search_statuses_are_true(Playback *playback, const Lesson *lesson) {
    assert_claims_are_true(playback, GRAIN_ARC);
    Playback *outline = playback_record_outline(&lesson->problem, playback->algorithm,
                                                playback->options, MAX_RECORDED_EVENTS, INT64_MAX);
    assert_claims_are_true(outline, GRAIN_NODE);
    playback_destroy(outline);
}

TEST(in_a_search_or_among_paths_an_arc_called_consistent_is) {
    for_each_search(2000, assert_search_statuses_are_true);
}

static int length_of(const WaitList *list) {
    int length = 0;
    for (int item = wait_list_next(list, NONE); item != NONE; item = wait_list_next(list, item)) {
        length++;
    }
    assert_int_equal(length, list->count);
    return length;
}

static void assert_queues_match(Playback *playback, Arena *arena) {
    (void)arena;
    const State *state = &playback->state;
    Family family = playback->algorithm->family;
    for (int at = 0; at < playback->log.count; at++) {
        Event next = log_at(&playback->log, at);
        if (next.kind == EVENT_PROPAGATE) {
            assert_int_equal(wait_list_next(&state->values, NONE),
                             value_id(playback->problem, next.subject, next.a));
        }
        if (next.kind == EVENT_REVISE &&
            (family == FAMILY_PASSES || playback->options.order == ORDER_FIFO)) {
            assert_int_equal(wait_list_next(&state->arcs, NONE), next.subject);
        }
        playback_seek(playback, at + 1);
        int arcs = family == FAMILY_PASSES ? 0 : length_of(&state->arcs);
        assert_int_equal(state->counts.queued, arcs + length_of(&state->values));
    }
    assert_true(playback->ending == ENDING_WIPEOUT || state->counts.queued == 0);
}

TEST(the_queues_have_the_counted_length_and_give_up_their_oldest) {
    for_each_playback(2000, assert_queues_match);
}

TEST(an_arc_waits_while_the_list_of_a_removed_support_is_being_read) {
    Lesson *lesson = sample_case("chain.json");
    Playback *playback = playback_record(&lesson->problem, &AC4, (RunOptions){0}, 1000);
    int at = 0;
    while (log_at(&playback->log, at).kind != EVENT_DECREMENT) {
        at++;
    }
    /* B = 3 has gone, and its list holds A = 1 and A = 2. The second decrement removes A = 2. */
    playback_seek(playback, at + 1);
    assert_int_equal(state_arc_status(&playback->state, 0), ARC_WAITING);
    playback_seek(playback, at + 4);
    assert_int_equal(state_arc_status(&playback->state, 0), ARC_CONSISTENT);
    playback_destroy(playback);
    lesson_free(lesson);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(at_a_fixpoint_counters_are_exact_and_each_stored_support_is_the_first),
        cmocka_unit_test(an_arc_called_consistent_is_and_one_called_waiting_waits_for_something),
        cmocka_unit_test(in_a_search_or_among_paths_an_arc_called_consistent_is),
        cmocka_unit_test(the_queues_have_the_counted_length_and_give_up_their_oldest),
        cmocka_unit_test(an_arc_waits_while_the_list_of_a_removed_support_is_being_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
