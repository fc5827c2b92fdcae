#include "compare/comparison.h"

#include <assert.h>

static void add_lane(Comparison *comparison, Lane lane) {
    int place = comparison->lane_count++;
    for (; place > 0 &&
           entrant_index(comparison->lanes[place - 1].entrant) > entrant_index(lane.entrant);
         place--) {
        comparison->lanes[place] = comparison->lanes[place - 1];
    }
    comparison->lanes[place] = lane;
    comparison->total_checks = max_int(comparison->total_checks, lane.length);
}

Comparison *comparison_record(const Problem *problem, Lineup lineup, RunOptions options,
                              int event_limit) {
    assert(lineup.count >= FEWEST_LANES && lineup.count <= MAX_LANES);
    lineup.algorithm = lineup.algorithm ? lineup.algorithm : &AC3;
    Arena *arena = arena_create();
    Comparison *comparison = ARENA_NEW(arena, Comparison, 1);
    *comparison = (Comparison){.arena = arena, .lineup = lineup, .options = options};
    for (int i = 0; i < lineup.count; i++) {
        int limit = may_continue(options.cancel, SHARE_UNKNOWN) ? event_limit : 1;
        add_lane(comparison,
                 lane_record(problem, lineup.entrants[i], lineup.algorithm, options, limit));
    }
    comparison->options.cancel = (CancelCheck){0};
    return comparison;
}

void comparison_destroy(Comparison *comparison) {
    if (comparison) {
        for (int i = 0; i < comparison->lane_count; i++) {
            lane_destroy(&comparison->lanes[i]);
        }
        arena_destroy(comparison->arena);
    }
}

static Moment last_beat(const Comparison *comparison, int checks) {
    Moment moment = {checks, 0};
    for (int i = 0; i < comparison->lane_count; i++) {
        moment.beat = max_int(moment.beat, lane_beats(&comparison->lanes[i], checks));
    }
    return moment;
}

static bool has_more_beats(const Comparison *comparison) {
    return comparison->now.beat < last_beat(comparison, comparison->now.checks).beat;
}

static void move_to(Comparison *comparison, Moment moment) {
    comparison->now = moment;
    for (int i = 0; i < comparison->lane_count; i++) {
        lane_go(&comparison->lanes[i], moment);
    }
}

void comparison_go(Comparison *comparison, int checks) {
    move_to(comparison, checks <= 0
                            ? (Moment){0, 0}
                            : last_beat(comparison, min_int(checks, comparison->total_checks)));
}

/* Searches show no single checks, so with them a new time begins at its first substep. */
static int first_beat(const Comparison *comparison, int checks) {
    return checks > 0 && lineup_is_of_searches(comparison->lineup) ? 1 : 0;
}

void comparison_forwards(Comparison *comparison) {
    Moment now = comparison->now;
    if (has_more_beats(comparison)) {
        move_to(comparison, (Moment){now.checks, now.beat + 1});
    } else if (now.checks < comparison->total_checks) {
        int next = comparison->total_checks;
        for (int i = 0; i < comparison->lane_count; i++) {
            next = min_int(next, lane_time_after(&comparison->lanes[i], now.checks));
        }
        move_to(comparison, (Moment){next, first_beat(comparison, next)});
    }
}

void comparison_backwards(Comparison *comparison) {
    Moment now = comparison->now;
    if (now.beat > first_beat(comparison, now.checks)) {
        move_to(comparison, (Moment){now.checks, now.beat - 1});
    } else if (now.checks > 0) {
        int previous = 0;
        for (int i = 0; i < comparison->lane_count; i++) {
            previous = max_int(previous, lane_time_before(&comparison->lanes[i], now.checks));
        }
        move_to(comparison, last_beat(comparison, previous));
    }
}

bool comparison_at_start(const Comparison *comparison) {
    return comparison->now.checks == 0 && comparison->now.beat == 0;
}

bool comparison_at_end(const Comparison *comparison) {
    return comparison->now.checks == comparison->total_checks && !has_more_beats(comparison);
}

bool comparison_has_queue(const Comparison *comparison) {
    bool found = false;
    for (int i = 0; i < comparison->lane_count; i++) {
        found |= lane_has_queue(&comparison->lanes[i]);
    }
    return found;
}
