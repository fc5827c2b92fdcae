/* What counts as progress, and the dialog that shows it. */
#include "app/session.h"
#include "app/studying.h"

#include "lesson/course.h"

void app_keep_progress_in(App *app, const char *path) {
    close_progress(app);
    app->progress = progress_open(path);
}

void close_progress(App *app) {
    progress_close(app->progress);
    app->progress = NULL;
}

/* An app that has been given no file still has ticks, for as long as it runs. */
static Progress *progress_of(App *app) {
    if (!app->progress) {
        app_keep_progress_in(app, NULL);
    }
    return app->progress;
}

/* NULL for a lesson that has been changed, or never saved: no name stands for it. */
static const char *lesson_key(const App *app, Arena *arena) {
    if (has_unsaved_work(app)) {
        return NULL;
    }
    if (open_path(app)) {
        return platform_real_path(arena, open_path(app));
    }
    return course_has(app->lesson->source) ? app->lesson->source : NULL;
}

void note_if_finished(App *app) {
    if (app->view.dialog.kind != DIALOG_NONE) {
        return; /* The dialog may be showing the ledger. */
    }
    Arena *scratch = arena_create();
    bool is_finished = app->mode == &LESSON_MODE && !replays_answer(app) &&
                       !app->playback->stopped && playback_at_end(app->playback);
    progress_watch(progress_of(app), is_finished ? lesson_key(app, scratch) : NULL);
    arena_destroy(scratch);
}

void note_answer(App *app, SkillTotal score) {
    progress_add_skill(progress_of(app), score);
}

void note_round(App *app, Achievement score) {
    Arena *scratch = arena_create();
    const char *key = lesson_key(app, scratch);
    if (key) {
        progress_add_round(progress_of(app), key, score);
    }
    arena_destroy(scratch);
}

void show_progress(App *app) {
    progress_refresh(progress_of(app));
    app->view.dialog.ledger = progress_ledger(app->progress);
}

static void show_notice(App *app) {
    const char *notice = progress_notice(app->progress);
    app->view.dialog.notice = notice ? arena_strdup(app->dialog_arena, notice) : NULL;
}

void open_progress(App *app) {
    open_dialog(app, DIALOG_PROGRESS);
    show_progress(app);
    show_notice(app);
}

void progress_control(App *app, int control) {
    Dialog *dialog = &app->view.dialog;
    if (control == PROGRESS_RESET && dialog->is_confirming) {
        progress_reset(app->progress);
        show_notice(app);
    }
    dialog->is_confirming = control == PROGRESS_ASK_TO_RESET && !ledger_is_empty(dialog->ledger);
}

/* As in every question, Enter is the safe answer. */
void progress_key(App *app, Key key) {
    if (app->view.dialog.is_confirming) {
        if (key == KEY_ENTER || key_folded(key) == 'r') {
            progress_control(app, key == KEY_ENTER ? PROGRESS_KEEP : PROGRESS_RESET);
        }
    } else if (key == KEY_DELETE) {
        progress_control(app, PROGRESS_ASK_TO_RESET);
    } else if (key == KEY_ENTER || key_folded(key) == 'l' || key_folded(key) == 'y') {
        open_picker(app);
    }
}
