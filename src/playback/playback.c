#include "playback/playback.h"

#include "engine/plan.h"
#include "events/operands.h"
#include "events/sieve.h"
#include "playback/fold.h"

#include <assert.h>

static Grain grain_opened(const Playback *playback, int at, Event previous, Event event) {
    if (at == 0) {
        return GRAIN_NODE;
    }
    return playback->opens.count > 0 ? playback->opens.items[at] : event_opens(previous, event);
}

static void index_event(Playback *playback, int at, Event previous, Event event) {
    Arena *arena = playback->arena;
    tree_grow(&playback->tree, arena, at, event);
    for (Grain grain = grain_opened(playback, at, previous, event); grain < GRAIN_COUNT; grain++) {
        ARRAY_PUSH(arena, &playback->openers[grain], at);
    }
    if (event_in(event, REMOVAL_EVENTS)) {
        ARRAY_PUSH(arena, &playback->removals, at);
    }
    if (event_arc(event) != NONE && event_arc(event) != event_arc(previous)) {
        ARRAY_PUSH(arena, &playback->stretches[event.subject], at);
    }
    if (event_in(event, LISTING_EVENTS)) {
        int supporter = value_id(playback->problem, event_y(playback->problem, event), event.b);
        ARRAY_PUSH(arena, &playback->listings[supporter], at);
    }
}

static void save_checkpoint(Playback *playback) {
    State copy = state_create(playback->arena, playback->problem, playback->state.maintained);
    state_copy(&copy, &playback->state);
    ARRAY_PUSH(playback->arena, &playback->checkpoints, copy);
}

/* One pass over the log builds the indexes and the checkpoints. */
static void study_log(Playback *playback) {
    /* A checkpoint for as many events as it has cells costs 4 bytes an event, at any size. */
    playback->interval = max_int(256, playback->state.cell_count);
    Event previous = {EVENT_FIXPOINT, NONE, NONE, NONE};
    for (int at = 0; at < playback->log.count; at++) {
        if (at % playback->interval == 0) {
            save_checkpoint(playback);
        }
        Event event = log_at(&playback->log, at);
        index_event(playback, at, previous, event);
        state_advance(&playback->state, &playback->log);
        previous = event;
    }
    tree_finish(&playback->tree);
}

static Ending ending_of(const Playback *playback, Status status) {
    if (status != STATUS_CONSISTENT && status != STATUS_WIPEOUT) {
        return ENDING_CUT_SHORT;
    }
    if (playback->options.search != SEARCH_NONE) {
        return status == STATUS_CONSISTENT ? ENDING_FOUND : ENDING_NO_SOLUTION;
    }
    if (status == STATUS_WIPEOUT) {
        return ENDING_WIPEOUT;
    }
    return playback->state.singletons == playback->problem->variables.count ? ENDING_SOLVED
                                                                            : ENDING_CONSISTENT;
}

Playback *playback_begin(Arena *arena, const Problem *problem, const Algorithm *algorithm,
                         int event_limit) {
    Playback *playback = ARENA_NEW(arena, Playback, 1);
    *playback = (Playback){.arena = arena,
                           .problem = problem,
                           .algorithm = algorithm,
                           .log = {.arena = arena, .limit = max_int(1, event_limit)},
                           .tree = {.open = NONE},
                           .removal_of = ARENA_NEW(arena, int, problem->value_count),
                           .stretches = ARENA_NEW(arena, IntArray, problem->arcs.count),
                           .listings = ARENA_NEW(arena, IntArray, problem->value_count)};
    return playback;
}

void playback_append(Playback *playback, Event event, Grain opens) {
    Sink sink = log_sink(&playback->log);
    if (sink.take(sink.context, event)) {
        ARRAY_PUSH(playback->arena, &playback->opens, opens);
    }
}

void playback_finish(Playback *playback, Status status) {
    playback->state =
        state_create(playback->arena, playback->problem, maintains_consistency(playback->options));
    study_log(playback);
    playback->ending = ending_of(playback, status);
    playback->totals = playback->state.counts;
    for (int value = 0; value < playback->problem->value_count; value++) {
        playback->removal_of[value] = playback->state.removed_at[value];
    }
    playback_seek(playback, 0);
}

static Playback *prepare(const Problem *problem, const Algorithm *algorithm, RunOptions options,
                         int event_limit) {
    Arena *arena = arena_create();
    Plan plan = plan_run(algorithm, problem, options, arena);
    assert(!plan.refusal);
    Decision *decisions = ARENA_NEW(arena, Decision, options.decision_count);
    for (int i = 0; i < options.decision_count; i++) {
        decisions[i] = options.decisions[i];
    }
    options.decisions = decisions; /* The caller's may change while the playback lasts. */
    Playback *playback = playback_begin(arena, plan.problem, plan.algorithm, event_limit);
    playback->options = options;
    return playback;
}

static Playback *record(Playback *playback, Sink sink) {
    /* The engine's memory is gone before anything is shown: the log is the only truth. */
    Arena *engine = arena_create();
    Status status =
        algorithm_run(playback->algorithm, playback->problem, playback->options, sink, engine)
            .status;
    arena_destroy(engine);
    playback_finish(playback, status);
    return playback;
}

Playback *playback_record(const Problem *problem, const Algorithm *algorithm, RunOptions options,
                          int event_limit) {
    Playback *playback = prepare(problem, algorithm, options, event_limit);
    return record(playback, log_sink(&playback->log));
}

Playback *playback_record_outline(const Problem *problem, const Algorithm *algorithm,
                                  RunOptions options, int event_limit, int64_t work_limit) {
    Playback *playback = prepare(problem, algorithm, options, event_limit);
    playback->sieved = true;
    Sieve sieve = {.inner = log_sink(&playback->log), .budget = work_limit > 1 ? work_limit : 1};
    return record(playback, sieve_sink(&sieve));
}

void playback_destroy(Playback *playback) {
    arena_destroy(playback ? playback->arena : NULL);
}

void playback_seek(Playback *playback, int position) {
    State *state = &playback->state;
    position = clamp_int(position, 0, playback->log.count);
    int nearest = min_int(position / playback->interval, playback->checkpoints.count - 1);
    const State *checkpoint = &playback->checkpoints.items[nearest];
    if (state->position > position || state->position < checkpoint->position) {
        state_copy(state, checkpoint);
    }
    while (state->position < position) {
        state_advance(state, &playback->log);
    }
}

int playback_step_count(const Playback *playback, Grain grain) {
    return playback->openers[grain].count;
}

int playback_step_end(const Playback *playback, Grain grain, int step) {
    const IntArray *openers = &playback->openers[grain];
    return step < openers->count ? openers->items[max_int(step, 0)] : playback->log.count;
}

int playback_step_at(const Playback *playback, Grain grain, int position) {
    return count_below(&playback->openers[grain], position);
}

void playback_go(Playback *playback, Grain grain, int step) {
    playback_seek(playback, playback_step_end(playback, grain, step));
}
