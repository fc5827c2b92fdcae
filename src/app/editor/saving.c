/* Saving the lesson. */
#include "app/session.h"

#include "base/text.h"
#include "document/file.h"

#include <string.h>

static void finish_saving(App *app) {
    const char *path = document_path(app->work.document);
    close_dialog(app);
    name_after_document(app, app->lesson);
    find_in_course(&app->view, app->lesson->arena);
    settings_remember(&app->settings, path);
    keep_copy(app);
    if (app->view.form) {
        note_change(app); /* A lesson with no title is called after its file. */
        editor_notice(app, "Saved as %s", last_part(path));
    }
    run_errand(app);
}

/* A NULL path is the document's own file. */
static void save_to(App *app, const char *path, bool overwrite) {
    Arena *scratch = arena_create(); /* The path may belong to the dialog that closes. */
    path =
        path ? arena_printf(scratch, strchr(last_part(path), '.') ? "%s" : "%s.json", path) : NULL;
    Diagnostic error;
    SaveResult result = document_save(app->work.document, path, overwrite, &error);
    const char *name = last_part(path ? path : document_path(app->work.document));
    if (result == SAVE_DONE) {
        finish_saving(app);
    } else if (result == SAVE_FAILED) {
        ask(app, ASK_FAILED, "%s: %s.\nYour changes are still here.", name, error.message);
        app->work.target = path ? arena_strdup(app->dialog_arena, path) : NULL;
    } else if (path) {
        ask_to_replace(app, path);
    } else {
        ask(app, ASK_REPLACE, "Another program has changed %s. Replacing it loses those changes.",
            name);
    }
    arena_destroy(scratch);
}

static const char *suggested_name(const App *app, Arena *arena) {
    return document_suggested_name(app->work.document, arena);
}

static const Destination LESSON_FILE = {"Save the lesson as", suggested_name, open_path, save_to};

static bool prepare_to_save(App *app) {
    finish_typing(app);
    app->work.destination = &LESSON_FILE;
    return open_document(app);
}

void save(App *app) {
    if (!prepare_to_save(app)) {
        return;
    }
    if (document_path(app->work.document)) {
        save_to(app, NULL, false);
    } else {
        choose_file(app);
    }
}

void save_as(App *app) {
    if (prepare_to_save(app)) {
        choose_file(app);
    }
}
