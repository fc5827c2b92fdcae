#include "replay/playback.h"

#include "engine/fit_to_problem.h"
#include "events/search_outline_filter.h"
#include "replay/checkpoint.h"
#include "replay/log_index.h"

#include <assert.h>

static Ending ending_of(const Playback *playback, Status status) {
    if (status != STATUS_CONSISTENT && status != STATUS_WIPEOUT) {
        return ENDING_CUT_SHORT;
    }
    if (playback->options.search) {
        return status == STATUS_CONSISTENT ? ENDING_FOUND : ENDING_NO_SOLUTION;
    }
    if (status == STATUS_WIPEOUT) {
        return ENDING_WIPEOUT;
    }
    return playback->state.singletons == playback->problem->variables.count ? ENDING_SOLVED
                                                                            : ENDING_CONSISTENT;
}

static Playback *begin(Arena *arena, const Problem *problem, const Method *algorithm,
                       RunOptions options, int event_limit) {
    Playback *playback = ARENA_NEW(arena, Playback, 1);
    *playback = (Playback){
        .arena = arena,
        .problem = problem,
        .algorithm = algorithm,
        .options = options,
        .log = {.arena = arena, .limit = max_int(1, event_limit)},
        .tree = {.open = NONE},
        .removal_of = ARENA_NEW(arena, int, problem->value_count),
        .arc_spans = ARENA_NEW(arena, IntArray, problem->arcs.count),
        .listings = ARENA_NEW(arena, IntArray, problem->value_count),
        .state = state_create(arena, problem, maintains_consistency(options)),
    };
    return playback;
}

Playback *playback_begin(Arena *arena, const Problem *problem, const Method *algorithm,
                         int event_limit) {
    return begin(arena, problem, algorithm, (RunOptions){0}, event_limit);
}

void playback_append(Playback *playback, Event event, Grain opens) {
    if (log_append(&playback->log, event)) {
        ARRAY_PUSH(playback->arena, &playback->opens, opens);
    }
}

static void finish(LogIndexer *indexer, Status status) {
    Playback *playback = indexer->playback;
    indexer_finish(indexer);
    playback->ending = ending_of(playback, status);
    playback->totals = playback->state.counts;
    for (int value = 0; value < playback->problem->value_count; value++) {
        playback->removal_of[value] = playback->state.removed_at[value];
    }
    playback_seek(playback, 0);
}

void playback_finish(Playback *playback, Status status) {
    LogIndexer indexer = indexer_begin(playback);
    finish(&indexer, status);
}

static Playback *prepare(const Problem *problem, const Method *algorithm, RunOptions options,
                         int event_limit) {
    Arena *arena = arena_create();
    Plan plan = plan_run(algorithm, problem, options, arena);
    assert(!plan.refusal);
    Decision *decisions = ARENA_NEW(arena, Decision, options.decision_count);
    for (int i = 0; i < options.decision_count; i++) {
        decisions[i] = options.decisions[i];
    }
    options.decisions = decisions; /* The caller's may change while the playback lasts. */
    options.cancel = (CancelCheck){0};
    return begin(arena, plan.problem, plan.algorithm, options, event_limit);
}

/* The sink between an engine and the log. It indexes the events as they come, so that a cancelled
 * recording has almost nothing left to do. */
typedef struct {
    LogIndexer indexer;
    CancelCheck cancel;
    Sink filter; /* Zeroed if every event is kept. */
    unsigned taken;
} Recorder;

enum { EVENTS_PER_POLL = 1024 };

static bool take(void *context, Event event) {
    Recorder *recorder = context;
    if (++recorder->taken % EVENTS_PER_POLL == 0) {
        indexer_update(&recorder->indexer);
        if (!may_continue(recorder->cancel, SHARE_UNKNOWN)) {
            return false;
        }
    }
    return recorder->filter.take ? recorder->filter.take(recorder->filter.context, event)
                                 : log_append(&recorder->indexer.playback->log, event);
}

static bool is_cancelled(void *context) {
    const Recorder *recorder = context;
    return !may_continue(recorder->cancel, SHARE_UNKNOWN);
}

static Playback *record(Playback *playback, CancelCheck cancel, Sink filter) {
    Recorder recorder = {.indexer = indexer_begin(playback), .cancel = cancel, .filter = filter};
    RunOptions options = playback->options;
    if (!options.should_stop && !options.on_solution) {
        options.should_stop = is_cancelled;
        options.context = &recorder;
    }
    /* The engine's memory is gone before anything is shown: only the log is kept. */
    Arena *engine = arena_create();
    Sink sink = {take, &recorder};
    Status status =
        algorithm_run(playback->algorithm, playback->problem, options, sink, engine).status;
    arena_destroy(engine);
    finish(&recorder.indexer, status);
    return playback;
}

Playback *playback_record(const Problem *problem, const Method *algorithm, RunOptions options,
                          int event_limit) {
    return record(prepare(problem, algorithm, options, event_limit), options.cancel, (Sink){0});
}

Playback *playback_record_outline(const Problem *problem, const Method *algorithm,
                                  RunOptions options, int event_limit, int64_t work_limit) {
    Playback *playback = prepare(problem, algorithm, options, event_limit);
    playback->is_outline = true;
    OutlineFilter filter = {.inner = log_sink(&playback->log),
                            .budget = work_limit > 1 ? work_limit : 1};
    return record(playback, options.cancel, outline_sink(&filter));
}

void playback_destroy(Playback *playback) {
    arena_destroy(playback ? playback->arena : NULL);
}

void playback_seek(Playback *playback, int position) {
    checkpoint_seek(playback, &playback->state, clamp_int(position, 0, playback->log.count));
}

int playback_step_end(const Playback *playback, Grain grain, int step) {
    const IntArray *openers = &playback->openers[grain];
    return step < openers->count ? openers->items[max_int(step, 0)] : playback->log.count;
}
