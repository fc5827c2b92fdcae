#include "export/web/tracks.h"

#include "engine/search.h"
#include "narrate/phrases.h"

/* Of a track that was not asked for. */
enum { MAX_STEPS = 2500 };

/* A browser has its own use for Ctrl F and the like, so the page takes the letter alone. */
static Track make_track(const char *id, const char *name, Action action) {
    const Binding *binding = BINDINGS;
    while (!action_equals(binding->action, action)) {
        binding++;
    }
    return (Track){id, name, action, (char)(binding->keys[0] % KEY_CONTROL)};
}

static Track algorithm_track(const Algorithm *algorithm) {
    return make_track(algorithm->id, algorithm->name,
                      action(COMMAND_ALGORITHM, algorithm_index(algorithm)));
}

static Track search_track(SearchKind search) {
    return make_track(SEARCH_METHODS[search].id, SEARCH_METHODS[search].name,
                      action(COMMAND_SEARCH, (int)search));
}

Tracks tracks_beside(const View *view) {
    static const Algorithm *const algorithms[MAX_TRACKS - 1] = {&AC3, &AC4, &AC6};
    static const SearchKind searches[MAX_TRACKS - 1] = {SEARCH_BT, SEARCH_FC, SEARCH_MAC};
    const Playback *playback = view->playback;
    bool searching = playback->options.search != SEARCH_NONE;
    Grain usual = searching ? GRAIN_NODE : playback->algorithm->grain;
    Tracks tracks = {.items = {searching ? search_track(playback->options.search)
                                         : algorithm_track(playback->algorithm)},
                     .count = 1,
                     .grain = view->grain == usual ? GRAIN_COUNT : view->grain};
    for (int i = 0; i < COUNT_OF(searches); i++) {
        Track track = searching ? search_track(searches[i]) : algorithm_track(algorithms[i]);
        if (!action_equals(track.action, tracks.items[0].action)) {
            tracks.items[tracks.count++] = track;
        }
    }
    return tracks;
}

const char *enter_track(App *app, Track track, Grain grain, Arena *arena) {
    const View *view = app_view(app);
    app_perform(app, track.action);
    if (view->dialog.kind == DIALOG_REFUSAL) {
        const char *reason = arena_strdup(arena, view->dialog.notice);
        app_perform(app, action(COMMAND_CLOSE, 0));
        return reason;
    }
    if (view->playback->ending == ENDING_CUT_SHORT) {
        return "its run is too long to record";
    }
    app_perform(app, action(COMMAND_GRAIN, (int)grain));
    for (int coarser = (int)view->grain - 1; coarser >= 0 && app_last_step(app) > MAX_STEPS;
         coarser--) {
        app_perform(app, action(COMMAND_GRAIN, coarser));
    }
    if (app_last_step(app) > MAX_STEPS) {
        return arena_printf(arena, "it takes %s", phrase_count(arena, app_last_step(app), "step"));
    }
    return NULL;
}
