/* Follows the open file as other programs save it. Only its stamp is looked at, twice a second. */
#include "app/session.h"

#include "document/file.h"

#include <math.h>
#include <string.h>

static const double LOOK_SECONDS = 0.5;
static const char NOT_READ[] = "This is still the file’s earlier version. R reads it again.";

static bool edits_own_file(const App *app) {
    return app->work.document && document_path(app->work.document);
}

const char *open_path(const App *app) {
    if (edits_own_file(app)) {
        return document_path(app->work.document);
    }
    /* Until a new document first works, the lesson is still the one that was open before it. */
    return app->view.form && !app->view.form->has_graph ? NULL : app->lesson->path;
}

bool reports_other_file(const App *app) {
    const char *own = open_path(app);
    return app->failed_path && (!own || (strcmp(app->failed_path, own) != 0 &&
                                         !platform_same_file(app->failed_path, own)));
}

static void show_new_version(App *app, Lesson *lesson) {
    close_dialog(app);
    replace_lesson(app, lesson, setup_after_edit(app->setup, app->lesson, lesson), false);
}

void take_file_version(App *app) {
    Document *document = app->work.document;
    DocumentFault fault;
    finish_typing(app);
    if (!document_reload(document, &fault.diagnostic)) {
        app_report(app, document_path(document), &fault.diagnostic);
        return;
    }
    keep_copy(app);
    if (app->view.form) {
        close_dialog(app);
        follow_document(app);
        editor_notice(app, "The file was changed, and has been read again");
        return;
    }
    Arena *scratch = arena_create();
    Reading reading = read_document(app, &fault, scratch);
    if (reading.lesson) {
        name_after_document(app, reading.lesson);
        show_new_version(app, reading.lesson);
    } else if (reading.cancelled) {
        remark(app, NOT_READ);
    } else {
        app_report(app, document_path(document), &fault.diagnostic);
    }
    arena_destroy(scratch);
}

static void follow_own_file(App *app) {
    finish_typing(app);
    if (!has_unsaved_work(app)) {
        take_file_version(app);
        return;
    }
    Arena *scratch = arena_create();
    document_ignore_disk(app->work.document);
    ask(app, ASK_CLASH,
        "%s on disk is not what you have here, and your changes are unsaved. If you use the "
        "file’s version, Undo in the editor brings yours back.",
        document_suggested_name(app->work.document, scratch));
    arena_destroy(scratch);
}

static void read_again(App *app) {
    Work *work = &app->work;
    Diagnostic error;
    document_free(work->document); /* An import's, with no changes. */
    work->document = NULL;
    work->stamp = platform_stamp(app->lesson->path);
    Reading reading = app_read(app, app->lesson->path, work->import, &error);
    if (reading.lesson) {
        show_new_version(app, reading.lesson);
    } else if (reading.cancelled) {
        remark(app, NOT_READ);
    } else {
        app_report(app, app->lesson->path, &error);
    }
}

/* An import that is being edited has parted from its file. */
static bool follows_lesson_file(const App *app) {
    return app->lesson->path && !app->view.form && !has_unsaved_work(app);
}

static void reload_lesson(App *app) {
    if (edits_own_file(app)) {
        follow_own_file(app);
    } else if (follows_lesson_file(app)) {
        read_again(app);
    } else if (open_path(app)) {
        app_open(app, open_path(app));
    } else if (app->playback->stopped) {
        record(app);
    }
}

/* A file that is missing or empty is probably in the middle of being saved. */
static bool has_changed(const char *path, FileStamp known) {
    FileStamp stamp = platform_stamp(path);
    return stamp.size > 0 && !platform_same_stamp(stamp, known);
}

/* Once its file is deleted or moved, the document may be the only copy, and is unsaved work. */
static bool own_file_changed(App *app) {
    Document *document = app->work.document;
    bool was_modified = document_is_modified(document);
    bool changed = document_changed_on_disk(document);
    if (document_is_modified(document) != was_modified) {
        if (app->view.form) {
            editor_notice(app, was_modified ? "The file is back"
                                            : "The file is gone: save to keep this lesson");
        }
        keep_copy(app);
        touch(app);
    }
    return changed;
}

static bool lesson_has_changed(App *app) {
    if (edits_own_file(app)) {
        return own_file_changed(app);
    }
    return follows_lesson_file(app) && has_changed(app->lesson->path, app->work.stamp);
}

/* An answer is marked against the lesson as it now is. */
static void reload_answer(App *app) {
    Arena *scratch = arena_create();
    const char *path = arena_strdup(scratch, app->answer.path);
    if (lesson_has_changed(app)) {
        reload_lesson(app);
    }
    if (app->view.dialog.kind == DIALOG_NONE) { /* Or else the lesson has a fault, or a clash. */
        open_answer(app, path);
    }
    arena_destroy(scratch);
}

void reload(App *app) {
    if (reports_other_file(app)) {
        app_open(app, app->failed_path);
    } else if (replays_answer(app) && app->view.dialog.kind != DIALOG_ERROR) {
        close_dialog(app);
        reload_answer(app);
    } else {
        reload_lesson(app);
    }
}

static bool needs_reload(App *app) {
    if (reports_other_file(app)) {
        return has_changed(app->failed_path, app->work.failed_stamp);
    }
    return lesson_has_changed(app) ||
           (replays_answer(app) && app->view.dialog.kind == DIALOG_NONE &&
            has_changed(app->answer.path, app->answer.stamp));
}

/* Any dialog but an error's, and whatever the mouse is holding, is let finish first. */
double watch_file(App *app) {
    Work *work = &app->work;
    DialogKind dialog = app->view.dialog.kind;
    if ((dialog != DIALOG_NONE && dialog != DIALOG_ERROR) || app->press.held ||
        !(reports_other_file(app) || replays_answer(app) || edits_own_file(app) ||
          follows_lesson_file(app))) {
        return INFINITY;
    }
    if (app->now >= work->look_at) {
        work->look_at = app->now + LOOK_SECONDS;
        if (needs_reload(app)) {
            reload(app);
        }
    }
    return work->look_at;
}
