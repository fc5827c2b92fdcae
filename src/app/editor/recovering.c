/* Keeps a copy of unsaved work, and offers back one that a crash left behind. */
#include "app/session.h"

#include "document/file.h"

#include <math.h>

void app_keep_copies_in(App *app, const char *folder) {
    Work *work = &app->work;
    work->recovery_folder = folder ? arena_strdup(app->settings.arena, folder) : NULL;
    recovery_close(work->recovery);
    work->recovery = recovery_open(work->recovery_folder);
    work->may_recover = true;
}

void keep_copy(App *app) {
    Work *work = &app->work;
    Diagnostic error;
    work->keeps = false;
    store_box(app);
    if (work->recovery && !recovery_keep(work->recovery, work->document, &error) &&
        app->view.form) {
        editor_notice(app, "No spare copy can be kept, so save often");
    }
}

static void offer_found_work(App *app) {
    Work *work = &app->work;
    Document *found = recovery_take(work->recovery);
    work->may_recover = false;
    if (found) {
        Arena *scratch = arena_create();
        ask(app, ASK_RECOVER, "Arcstep ended before the changes to %s were saved.",
            document_suggested_name(found, scratch));
        work->found = found;
        arena_destroy(scratch);
    }
}

double tend_recovery(App *app) {
    Work *work = &app->work;
    if (work->may_recover && !work->document && app->view.dialog.kind == DIALOG_NONE) {
        offer_found_work(app);
    }
    if (work->keeps && app->now >= work->keep_at) {
        keep_copy(app);
    }
    return work->keeps ? work->keep_at : (double)INFINITY;
}

void settle_found_work(App *app, bool restores) {
    Document *found = app->work.found;
    app->work.found = NULL;
    if (restores) {
        begin_document(app, found);
        editor_notice(app, "Your unsaved work is back");
    } else {
        document_free(found);
        close_dialog(app);
        keep_copy(app);
        app->work.may_recover = true; /* There may be more. */
    }
}

/* Letting go of the copy leaves it for the next start to find. */
void put_back_found_work(App *app) {
    Work *work = &app->work;
    if (work->found) {
        document_free(work->found);
        work->found = NULL;
        recovery_close(work->recovery);
        work->recovery = recovery_open(work->recovery_folder);
    }
}
