/* The history functions, which use indexes, against a scan of the whole log. */
#include "events/event_subject.h"
#include "replay/log_queries.h"
#include "support/sample_playbacks.h"
#include "support/testing.h"

static PairHistory scan_pair(const Playback *playback, int arc, int a, int b, int end) {
    PairHistory pair = {0};
    for (int at = 0; at < end; at++) {
        Event event = log_at(&playback->log, at);
        if (event_in(event, EVENTS(ANY_CHECK)) && event.subject == arc && event.a == a &&
            event.b == b) {
            pair = (PairHistory){pair.times + 1, at, event.kind == EVENT_CHECK_HOLDS};
        }
    }
    return pair;
}

static void assert_checks_match(const Playback *playback, int arc, Arena *arena) {
    const State *state = &playback->state;
    Arc ends = playback->problem->arcs.items[arc];
    /* Earlier domains, so that the table leaves some checked pairs out and has some gone ones. */
    IntArray rows = state_values(state, ends.x, state->position / 2, arena);
    IntArray columns = state_values(state, ends.y, state->position / 2, arena);
    const PairHistory *table = history_of_checks(playback, arc, &rows, &columns, arena);
    for (int cell = 0; cell < rows.count * columns.count; cell++) {
        PairHistory pair = scan_pair(playback, arc, rows.items[cell / columns.count],
                                     columns.items[cell % columns.count], state->position);
        assert_int_equal(table[cell].times, pair.times);
        assert_int_equal(table[cell].checked_at, pair.checked_at);
        assert_int_equal(table[cell].holds, pair.holds);
    }
}

static void assert_revisions_match(const Playback *playback, int arc, Arena *arena) {
    RevisionTally scanned = {0};
    int first = playback->state.position;
    for (int at = 0; at < playback->state.position; at++) {
        Event event = log_at(&playback->log, at);
        if (event_in(event, EVENTS(EVENT_REVISE, EVENT_SET_UP)) && event.subject == arc) {
            scanned = (RevisionTally){0};
            first = min_int(first, at);
        } else if (event_in(event, EVENTS(ANY_CHECK)) && event.subject == arc) {
            scanned.checks++;
            scanned.repeats += scan_pair(playback, arc, event.a, event.b, at).times > 0;
        }
    }
    RevisionTally tally = history_of_revision(playback, arc, arena);
    assert_int_equal(tally.checks, scanned.checks);
    assert_int_equal(tally.repeats, scanned.repeats);
    assert_int_equal(history_first_revision(playback, arc), first);
}

static void assert_list_matches(const Playback *playback, int y, int b) {
    IntArray list = history_of_list(playback, y, b);
    int entries = 0;
    for (int at = 0; at < playback->state.position; at++) {
        Event event = log_at(&playback->log, at);
        if ((event.kind == EVENT_COUNT || event.kind == EVENT_SUPPORT) &&
            event_y(playback->problem, event) == y && event.b == b) {
            assert_true(entries < list.count);
            assert_int_equal(list.items[entries++], at);
        }
    }
    assert_int_equal(list.count, entries);
}

static void assert_history_matches(Playback *playback, Arena *arena) {
    const Problem *problem = playback->problem;
    for (int quarter = 0; quarter <= 4; quarter++) {
        playback_seek(playback, playback->log.count * quarter / 4);
        for (int arc = 0; arc < problem->arcs.count; arc++) {
            assert_checks_match(playback, arc, arena);
            assert_revisions_match(playback, arc, arena);
        }
        for (int y = 0; y < problem->variables.count; y++) {
            for (int b = 0; b < domain_size(problem, y); b++) {
                assert_list_matches(playback, y, b);
            }
        }
    }
}

TEST(histories_agree_with_a_scan) {
    for_each_playback(300, assert_history_matches);
}

/* A value relies on one support at a time, so that is the one entry for it that is yet to be read.
 */
static void assert_standing_lists_hold_the_supports(const Playback *playback, Arena *arena) {
    const Problem *problem = playback->problem;
    const State *state = &playback->state;
    for (int value = 0; value < problem->value_count; value++) {
        int y = value_variable(problem, value);
        int b = value - value_id(problem, y, 0);
        IntArray list = history_of_standing_list(playback, y, b, arena);
        if (state_has(state, y, b)) {
            assert_int_equal(list.count, state->unread[value]);
        }
        for (int i = 0; i < list.count && state_has(state, y, b); i++) {
            Event entry = log_at(&playback->log, list.items[i]);
            assert_int_equal(state->support[slot_id(problem, entry.subject, entry.a)], b);
        }
    }
}

/* Along one branch of a search, a stored support only ever moves on. */
static void assert_no_pair_stands_checked_twice(const Playback *playback, Arena *arena) {
    for (int arc = 0; arc < playback->problem->arcs.count; arc++) {
        Arc ends = playback->problem->arcs.items[arc];
        IntArray rows = state_values(&playback->state, ends.x, 0, arena);
        IntArray columns = state_values(&playback->state, ends.y, 0, arena);
        const PairHistory *table = history_of_checks(playback, arc, &rows, &columns, arena);
        for (int cell = 0; cell < rows.count * columns.count; cell++) {
            assert_in_range(table[cell].times, 0, 1);
        }
    }
}

static void assert_memory_is_as_the_algorithm_has_it(Playback *playback, Arena *arena) {
    if (playback->algorithm->memory != MEMORY_SUPPORTS ||
        !maintains_consistency(playback->options)) {
        return;
    }
    for (int step = 0; step <= playback_step_count(playback, GRAIN_NODE); step++) {
        playback_go(playback, GRAIN_NODE, step);
        assert_standing_lists_hold_the_supports(playback, arena);
        assert_no_pair_stands_checked_twice(playback, arena);
    }
}

TEST(memory_leaves_out_what_a_backtrack_has_undone) {
    for_each_kind_of_run(120, assert_memory_is_as_the_algorithm_has_it);
}

static void assert_wide_revisions_match(Playback *playback, Arena *arena) {
    const Problem *problem = playback->problem;
    playback_seek(playback, playback->log.count * 2 / 3);
    for (int arc = 2 * problem->edges.count; playback->options.search != &BACKTRACKING &&
                                             !playback->is_outline && arc < problem->arcs.count;
         arc++) {
        assert_revisions_match(playback, arc, arena);
    }
}

TEST(repeated_checks_are_counted_on_wide_arcs) {
    for_each_kind_of_run(60, assert_wide_revisions_match);
}

static void assert_nearest_arc_is_at_hand(Playback *playback, Arena *arena) {
    (void)arena;
    const Problem *problem = playback->problem;
    int before = problem->arcs.count > 0 ? 0 : NONE;
    for (int at = 0; at < playback->log.count; at++) {
        playback_seek(playback, at + 1);
        Event event = log_at(&playback->log, at);
        int nearest = history_nearest_arc(playback);
        if (event.kind == EVENT_PROPAGATE) {
            assert_int_equal(problem->arcs.items[nearest].y, event.subject);
        } else {
            bool at_hand = event_arc(event) != NONE && event.kind != EVENT_REQUEUE;
            assert_int_equal(nearest, at_hand ? event.subject : before);
        }
        before = nearest;
    }
}

TEST(the_nearest_arc_is_the_one_last_worked_on) {
    for_each_playback(300, assert_nearest_arc_is_at_hand);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(histories_agree_with_a_scan),
        cmocka_unit_test(memory_leaves_out_what_a_backtrack_has_undone),
        cmocka_unit_test(repeated_checks_are_counted_on_wide_arcs),
        cmocka_unit_test(the_nearest_arc_is_the_one_last_worked_on),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
