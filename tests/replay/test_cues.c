/* Cues, which use indexes, against a scan of the whole log. */
#include "csp/path_triples.h"
#include "events/event_subject.h"
#include "replay/find_step_by_event.h"
#include "support/sample_playbacks.h"
#include "support/testing.h"

/* The first event of these kinds, about x = a unless x is NONE. */
static int scan(const Playback *playback, EventSet kinds, int x, int a, int from) {
    for (int at = from; at < playback->log.count; at++) {
        Event event = log_at(&playback->log, at);
        if (event_in(event, kinds) &&
            (x == NONE || (event_x(playback->problem, event) == x && event.a == a))) {
            return at;
        }
    }
    return NONE;
}

/* It fires after the event, and within the step of this grain that holds it. */
static void assert_fires(const Playback *playback, Cue cue, int at, Grain grain) {
    int position = cue_position(playback, cue);
    if (at == NONE) {
        assert_int_equal(position, NONE);
    } else if (position != NONE || playback->ending != ENDING_CUT_SHORT) {
        assert_in_range(
            position, at + 1,
            playback_step_end(playback, grain, playback_step_at(playback, grain, at + 1)));
    }
}

static void assert_values_are_cued(const Playback *playback) {
    for (int x = 0; x < visible_count(playback->problem); x++) {
        for (int a = 0; a < domain_size(playback->problem, x); a++) {
            assert_fires(playback, (Cue){CUE_LEAVES, x, a, NONE},
                         scan(playback, EVENTS(ANY_REMOVAL), x, a, 0), GRAIN_CHECK);
            assert_fires(playback, (Cue){CUE_TRIED, x, a, NONE},
                         scan(playback, EVENTS(EVENT_TRY), x, a, 0), GRAIN_CHECK);
            assert_fires(playback, (Cue){CUE_PROPAGATED, x, a, NONE},
                         scan(playback, EVENTS(EVENT_PROPAGATE), x, a, 0), GRAIN_ARC);
        }
    }
}

static void assert_pairs_are_cued(const Playback *playback) {
    const Problem *problem = playback->problem;
    for (int at = 0; at < playback->log.count; at++) {
        Event event = log_at(&playback->log, at);
        if (event.kind == EVENT_STRIKE_PAIR) {
            Path path = path_of(problem, event.subject);
            assert_fires(
                playback,
                (Cue){CUE_PAIR_STRUCK, path.x, event.a, value_id(problem, path.y, event.b)}, at,
                GRAIN_CHECK);
            assert_fires(
                playback,
                (Cue){CUE_PAIR_STRUCK, path.y, event.b, value_id(problem, path.x, event.a)}, at,
                GRAIN_CHECK);
        }
    }
}

/* This is only for a pair that has one edge. */
static void assert_arc_is_cued(const Playback *playback, int arc) {
    int revised = NONE;
    int again = NONE;
    int requeued = NONE;
    for (int at = 0; at < playback->log.count; at++) {
        Event event = log_at(&playback->log, at);
        if (event_arc(event) != arc) {
            continue;
        }
        if (revised == NONE) {
            revised = event_in(event, EVENTS(EVENT_REVISE, EVENT_SET_UP)) ? at : NONE;
        } else if (event.kind == EVENT_REVISE && again == NONE) {
            again = at;
        } else if (event.kind == EVENT_REQUEUE && requeued == NONE) {
            requeued = at;
        }
    }
    Arc ends = playback->problem->arcs.items[arc];
    assert_fires(playback, (Cue){CUE_REVISED, ends.x, NONE, ends.y}, revised, GRAIN_ARC);
    assert_fires(playback, (Cue){CUE_REVISED_AGAIN, ends.x, NONE, ends.y}, again, GRAIN_ARC);
    assert_fires(playback, (Cue){CUE_REQUEUED, ends.x, NONE, ends.y}, requeued, GRAIN_VALUE);
}

static void assert_cues_fire(Playback *playback, Arena *arena) {
    (void)arena;
    int first_node = scan(playback, EVENTS(ANY_NODE), NONE, NONE, 0);
    int failure = first_node == NONE ? NONE
                                     : scan(playback, EVENTS(EVENT_CONFLICT, EVENT_WIPEOUT), NONE,
                                            NONE, first_node);
    assert_fires(playback, (Cue){.kind = CUE_FIRST_DEAD_END}, failure, GRAIN_CHECK);
    assert_fires(playback, (Cue){.kind = CUE_FIRST_BACKTRACK},
                 scan(playback, EVENTS(EVENT_BACKTRACK), NONE, NONE, 0), GRAIN_NODE);
    assert_fires(playback, (Cue){.kind = CUE_FIRST_SOLUTION},
                 scan(playback, EVENTS(EVENT_SOLUTION), NONE, NONE, 0), GRAIN_NODE);
    assert_values_are_cued(playback);
    assert_pairs_are_cued(playback);
    for (int arc = 0; playback->problem->merged && arc < 2 * playback->problem->edges.count;
         arc++) {
        assert_arc_is_cued(playback, arc);
    }
}

TEST(each_cue_fires_the_first_time_and_only_if_it_happens) {
    for_each_kind_of_run(120, assert_cues_fire);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_cue_fires_the_first_time_and_only_if_it_happens),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
