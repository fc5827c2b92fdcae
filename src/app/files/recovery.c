/* Keeps a copy of unsaved work, and offers back a copy that a crash left behind. */
#include "app/files/files.h"

#include "app/dialogs/dialog.h"
#include "app/mode.h"
#include "document/open_and_save.h"

#include <math.h>

void app_keep_copies_in(App *app, const char *folder) {
    UserWork *work = &app->work;
    work->recovery_folder = folder ? arena_strdup(app->settings.arena, folder) : NULL;
    recovery_close(work->recovery);
    work->recovery = recovery_open(work->recovery_folder);
    work->may_recover = true;
}

static void restore_found_work(App *app) {
    Document *found = app->work.found;
    app->work.found = NULL;
    begin_document(app, found);
    tell_mode(app, MODE_DOCUMENT_RECOVERED);
}

static void discard_found_work(App *app) {
    document_free(app->work.found);
    app->work.found = NULL;
    close_dialog(app);
    update_recovery_copy(app);
    app->work.may_recover = true; /* There may be more copies. */
}

static const QuestionDialog RECOVER_QUESTION = {
    {"Unsaved work was found",
     {{"Restore it", KEY_ENTER, "Enter"},
      {"Discard it", KEY_DELETE, "Delete"},
      {"Ask next time", KEY_ESCAPE, "Esc"}}},
    {restore_found_work, discard_found_work, close_dialog}};

/* Closing the recovery unlocks the copy, and leaves it for the next start to find. */
static void put_back_found_work(App *app) {
    UserWork *work = &app->work;
    if (work->found) {
        document_free(work->found);
        work->found = NULL;
        recovery_close(work->recovery);
        work->recovery = recovery_open(work->recovery_folder);
    }
}

static void offer_found_work(App *app) {
    UserWork *work = &app->work;
    Document *found = recovery_take(work->recovery);
    work->may_recover = false;
    if (found) {
        Arena *scratch = arena_create();
        ask_question(app, &RECOVER_QUESTION, "Arcstep ended before the changes to %s were saved.",
                     document_suggested_name(found, scratch));
        work->found = found;
        app->dialog.on_close = put_back_found_work;
        arena_destroy(scratch);
    }
}

double update_recovery(App *app) {
    UserWork *work = &app->work;
    if (work->may_recover && !work->document && !has_dialog(app)) {
        offer_found_work(app);
    }
    if (work->copy_is_due && app->now >= work->copy_at) {
        update_recovery_copy(app);
    }
    return work->copy_is_due ? work->copy_at : (double)INFINITY;
}
