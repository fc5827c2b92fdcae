#include "playback/study.h"

#include "base/long_array.h"
#include "events/operands.h"
#include "playback/fold.h"

/* Checkpoints begin as many events apart as a state has cells, which costs 4 bytes an event at any
 * size. In a long log they are thinned out, so long as a seek still has little to replay. */
enum { SHORTEST_INTERVAL = 256, MANY_CHECKPOINTS = 16, QUICK_REPLAY = 400 * 1000, THINNEST = 16 };

static Grain grain_opened(const Playback *playback, int at, Event previous, Event event) {
    if (at == 0) {
        return GRAIN_NODE;
    }
    return playback->opens.count > 0 ? playback->opens.items[at] : event_opens(previous, event);
}

static void index_subject(Playback *playback, int at, Event previous, Event event) {
    Arena *arena = playback->arena;
    bool goes_on = event.subject == previous.subject &&
                   (event.kind == previous.kind || event_arc(previous) != NONE);
    if (!goes_on && event_arc(event) != NONE) {
        LONG_ARRAY_PUSH(arena, &playback->stretches[event.subject], at);
    }
    if (event_in(event, TREE_EVENTS)) {
        tree_grow(&playback->tree, arena, at, event);
    } else if (event_in(event, REMOVAL_EVENTS)) {
        LONG_ARRAY_PUSH(arena, &playback->removals, at);
    } else if (event_in(event, LISTING_EVENTS)) {
        int supporter = value_id(playback->problem, event_y(playback->problem, event), event.b);
        LONG_ARRAY_PUSH(arena, &playback->listings[supporter], at);
    }
}

static void index_events(Playback *playback, int first, int end) {
    Event previous =
        first > 0 ? log_at(&playback->log, first - 1) : (Event){EVENT_FIXPOINT, NONE, NONE, NONE};
    for (int at = first; at < end; at++) {
        Event event = log_at(&playback->log, at);
        for (Grain grain = grain_opened(playback, at, previous, event); grain < GRAIN_COUNT;
             grain++) {
            LONG_ARRAY_PUSH(playback->arena, &playback->openers[grain], at);
        }
        index_subject(playback, at, previous, event);
        previous = event;
    }
}

static bool has_checkpoints_to_spare(const Playback *playback) {
    return playback->checkpoints.count == MANY_CHECKPOINTS &&
           playback->interval <= QUICK_REPLAY / 2 &&
           playback->interval < THINNEST * max_int(SHORTEST_INTERVAL, playback->state.cell_count);
}

/* Keeps every other one. The rest stay beyond the array's end, for their memory to be reused. */
static void thin_checkpoints(Playback *playback) {
    State *checkpoints = playback->checkpoints.items;
    for (int kept = 1, from = 2; from < playback->checkpoints.count; kept++, from += 2) {
        State dropped = checkpoints[kept];
        checkpoints[kept] = checkpoints[from];
        checkpoints[from] = dropped;
    }
    playback->checkpoints.count /= 2;
    playback->interval *= 2;
}

static void save_checkpoint(Playback *playback) {
    if (has_checkpoints_to_spare(playback)) {
        thin_checkpoints(playback);
    }
    int place = playback->checkpoints.count;
    if (place < playback->checkpoints.capacity && playback->checkpoints.items[place].cells) {
        state_copy(&playback->checkpoints.items[playback->checkpoints.count++], &playback->state);
    } else {
        ARRAY_PUSH(playback->arena, &playback->checkpoints,
                   state_clone(&playback->state, playback->arena));
    }
}

void study_begin(Playback *playback) {
    playback->interval = max_int(SHORTEST_INTERVAL, playback->state.cell_count);
    save_checkpoint(playback);
}

void study_new_events(Playback *playback) {
    State *state = &playback->state;
    index_events(playback, state->position, playback->log.count);
    while (playback->checkpoints.count * playback->interval < playback->log.count) {
        state_advance_to(state, &playback->log, playback->checkpoints.count * playback->interval);
        save_checkpoint(playback);
    }
    state_advance_to(state, &playback->log, playback->log.count);
}

static void trim(Arena *arena, IntArray *indexes, int count) {
    for (int i = 0; i < count; i++) {
        LONG_ARRAY_TRIM(arena, &indexes[i]);
    }
}

void study_finish(Playback *playback) {
    study_new_events(playback);
    tree_finish(&playback->tree, playback->arena);
    trim(playback->arena, playback->openers, GRAIN_COUNT);
    trim(playback->arena, &playback->removals, 1);
    trim(playback->arena, playback->stretches, playback->problem->arcs.count);
    trim(playback->arena, playback->listings, playback->problem->value_count);
}
