/* The document behind the open lesson, and all the ways of leaving it. */
#include "app/session.h"

#include "document/file.h"
#include "lesson/course.h"

#include <math.h>

/* With one variable there is a graph from the start, and a row to type over. */
static const char EMPTY_LESSON[] = "{\n"
                                   "  \"format\": 1,\n"
                                   "  \"variables\": {\n"
                                   "    \"X\": \"1..3\"\n"
                                   "  }\n"
                                   "}\n";

bool has_unsaved_work(const App *app) {
    return app->work.document && (app->editor.unstored || document_is_modified(app->work.document));
}

bool open_document(App *app) {
    Work *work = &app->work;
    if (!work->document) {
        Diagnostic error;
        const char *source = app->lesson->path ? app->lesson->path : app->lesson->source;
        ImportOptions options = work->import;
        options.patience = begin_wait(app, "Opening", app->lesson->title);
        work->document = document_open_with(source, options, &error);
        if (end_wait(app) && !work->document) {
            app_report(app, source, &error);
        }
    }
    return work->document != NULL;
}

void forget_work(App *app) {
    close_editor(app);
    app->editor = (Editor){0};
    if (app->work.document) {
        document_free(app->work.document);
        app->work.document = NULL;
        keep_copy(app);
    }
    app->work.import = (ImportOptions){0};
}

static void begin_new(App *app, Errand errand) {
    Diagnostic unused;
    begin_document(app,
                   errand.starter == NONE
                       ? document_from_text("Untitled", EMPTY_LESSON, &unused)
                       : document_start((StarterKind)errand.starter, errand.size, errand.seed));
}

static void begin_mending(App *app, const char *path) {
    Diagnostic error;
    Document *document = document_open(path, &error);
    if (document) {
        begin_document(app, document);
    } else {
        app_report(app, path, &error);
    }
}

/* The work goes only once its successor has opened. */
void run_errand(App *app) {
    Errand errand = app->work.errand;
    app->work.errand.kind = ERRAND_NONE;
    switch (errand.kind) {
    case ERRAND_QUIT:
        close_dialog(app);
        forget_work(app);
        app->quit = true;
        break;
    case ERRAND_OPEN:
    case ERRAND_BUNDLED:
        open_source(app, errand.source, errand.kind == ERRAND_BUNDLED);
        break;
    case ERRAND_MEND:
        begin_mending(app, errand.source);
        break;
    case ERRAND_NEW:
        begin_new(app, errand);
        break;
    case ERRAND_NONE:
        break;
    }
}

void request(App *app, Errand errand) {
    Work *work = &app->work;
    Arena *old = work->errand_arena;
    work->errand_arena = arena_create();
    errand.source = errand.source ? arena_strdup(work->errand_arena, errand.source) : NULL;
    work->errand = errand;
    arena_destroy(old);
    finish_typing(app);
    if (!has_unsaved_work(app)) {
        run_errand(app);
        return;
    }
    app->view.blank = false;
    keep_copy(app); /* The system may be shutting down, and not wait for the answer. */
    ask(app, ASK_UNSAVED, "The changes to %s will be lost if you %s without saving them.",
        document_suggested_name(work->document, work->errand_arena),
        errand.kind == ERRAND_QUIT ? "quit" : "go on");
}

static void edit(App *app) {
    if (app->view.dialog.can_mend && reports_other_file(app)) {
        request(app, (Errand){.kind = ERRAND_MEND, .source = app->failed_path});
    } else {
        enter_editor(app);
    }
}

bool perform_on_work(App *app, Command command, int argument) {
    switch (command) {
    case COMMAND_EDIT:
        edit(app);
        return true;
    case COMMAND_NEW:
        open_starters(app);
        return true;
    case COMMAND_SAVE:
    case COMMAND_SAVE_AS:
        app->work.errand.kind = ERRAND_NONE; /* Any that is left was cancelled. */
        (command == COMMAND_SAVE ? save : save_as)(app);
        return true;
    case COMMAND_ANSWER:
        answer(app, argument);
        return true;
    case COMMAND_CONFIRM:
        (app->view.dialog.kind == DIALOG_SAVE ? confirm_saving : confirm_starter)(app);
        return true;
    case COMMAND_QUIT:
        request(app, (Errand){.kind = ERRAND_QUIT});
        return true;
    default:
        return false;
    }
}

double tend_work(App *app) {
    double wake = watch_file(app);
    wake = fmin(wake, tend_recovery(app));
    return fmin(wake, check_if_due(app));
}
