#include "app/storage/progress_tracking.h"

#include "app/dialogs/dialog.h"
#include "app/files/files.h"
#include "app/mode.h"
#include "lesson/course.h"

void app_keep_progress_in(App *app, const char *path) {
    progress_close(app->progress);
    app->progress = progress_open(path);
}

/* The lesson's name in the record. A lesson that is changed or was never saved has none. */
static const char *lesson_key(const App *app, Arena *arena) {
    if (has_unsaved_work(app)) {
        return NULL;
    }
    if (open_file_path(app)) {
        return platform_real_path(arena, open_file_path(app));
    }
    return course_has(app->lesson->source) ? app->lesson->source : NULL;
}

void note_if_finished(App *app) {
    if (has_dialog(app)) {
        return; /* The dialog may be showing the record. */
    }
    Arena *scratch = arena_create();
    bool is_finished =
        app->mode->counts_as_watching && !app->playback->stopped && playback_at_end(app->playback);
    progress_watch(app->progress, is_finished ? lesson_key(app, scratch) : NULL);
    arena_destroy(scratch);
}

void note_round(App *app, Achievement score) {
    Arena *scratch = arena_create();
    const char *key = lesson_key(app, scratch);
    if (key) {
        progress_add_round(app->progress, key, score);
    }
    arena_destroy(scratch);
}

const char *app_load_progress(App *app, const char *path) {
    close_dialog(app); /* The dialog may be showing the record. */
    return progress_merge_file(app->progress, path);
}
