/* Where an export goes, and its progress. Closing the dialog that shows it cancels it. */
#include "app/session.h"

#include "base/builder.h"
#include "base/text.h"
#include "base/utf8.h"
#include "engine/search.h"

#include <string.h>

/* As in x-even-ac4-step-12.png. */
static const char *suggested_name(const App *app, Arena *arena) {
    ExportRequest request = app->exporting.request;
    const char *lesson = last_part(app->lesson->source);
    const char *dot = app->lesson->path ? strrchr(lesson, '.') : NULL;
    SearchKind search = app->playback->options.search;
    Builder name = {.arena = arena};
    builder_add_bytes(&name, lesson,
                      dot && dot != lesson ? (size_t)(dot - lesson) : strlen(lesson));
    if (app->comparison) {
        builder_add(&name, "-compared");
    } else if (request.format != FORMAT_HTML) {
        builder_printf(&name, "-%s",
                       search == SEARCH_NONE ? app->playback->algorithm->id
                                             : SEARCH_METHODS[search].id);
    }
    if (format_is_picture(request.format)) {
        builder_printf(&name, "-step-%d", request.first);
    }
    builder_printf(&name, "%s.%s", request.worksheet ? "-worksheet" : "",
                   format_extension(request.format));
    return builder_text(&name);
}

/* The dialog's own card is not drawn again until a piece of the work is done. */
static void begin_piece(App *app) {
    begin_wait(app, app->view.dialog.title, app->view.dialog.notice);
}

static void begin(App *app, const char *path) {
    Exporting *exporting = &app->exporting;
    open_dialog(app, DIALOG_WAITING);
    app->view.dialog.title = "Exporting";
    app->view.dialog.notice = utf8_printable(app->dialog_arena, last_part(path));
    exporting->request.path = arena_strdup(app->dialog_arena, path);
    begin_piece(app);
    App *copy = app_copy(app);
    copy->view.preferences.theme = exporting->form.chosen[EXPORT_THEME];
    exporting->job =
        exporting->exporter.begin(exporting->exporter.context, copy, exporting->request);
    if (!end_wait(app)) {
        close_dialog(app);
    }
}

/* A name with another ending gains the right one, so a lesson is never replaced by its picture. */
static void export_to(App *app, const char *path, bool overwrite) {
    Arena *scratch = arena_create(); /* The path may belong to the dialog that closes. */
    Format format = app->exporting.request.format;
    path = format_of_path(path) == format
               ? arena_strdup(scratch, path)
               : arena_printf(scratch, "%s.%s", path, format_extension(format));
    if (!overwrite && platform_stamp(path).exists) {
        ask_to_replace(app, path);
    } else {
        begin(app, path);
    }
    arena_destroy(scratch);
}

static const char *latest_file(const App *app) {
    return app->exporting.latest ? app->exporting.latest : open_path(app);
}

static const Destination EXPORT_FILE = {"Export as", suggested_name, latest_file, export_to};

void choose_export_file(App *app) {
    app->work.destination = &EXPORT_FILE;
    choose_file(app);
}

static void tell_outcome(App *app, const char *failure) {
    const char *path = app->exporting.request.path;
    if (failure) {
        ask(app, ASK_EXPORT_FAILED, "%s: %s.\nNothing was written.", last_part(path), failure);
    } else {
        app->exporting.latest = arena_strdup(app->settings.arena, path);
        ask(app, ASK_EXPORTED, "%s is in %s.", last_part(path), parent_of(app->dialog_arena, path));
    }
}

bool tend_export(App *app) {
    Exporting *exporting = &app->exporting;
    if (!exporting->job) {
        return false;
    }
    begin_piece(app);
    ExportProgress progress = exporting->exporter.advance(exporting->job);
    if (!end_wait(app) && !progress.ended) {
        close_dialog(app);
        return false;
    }
    app->view.dialog.share = progress.share;
    touch(app);
    if (progress.ended) {
        tell_outcome(app, progress.failure);
    }
    return !progress.ended;
}

void stop_export(App *app) {
    if (app->exporting.job) {
        app->exporting.exporter.end(app->exporting.job);
        app->exporting.job = NULL;
    }
}
