/* What is to be exported. The app only asks: the work is done in export/. A request borrows its
 * path. */
#pragma once

#include "view/dialogs/export_form.h"

typedef struct {
    Format format;
    const char *path;
    int first, last; /* Steps of the grain on show. A picture has the two the same. */
    int width, height;
    int theme; /* An index into THEMES, for an export from the window. */
    bool graph_only;
    bool worksheet;   /* A table is left blank, to be filled in. */
    bool from_window; /* Advice then names controls, and not flags. */
} ExportRequest;

/* "png", "svg", "pdf", "html", "md" or "tex". */
const char *format_extension(Format format);

/* By its extension; FORMAT_COUNT if it has none of those. */
Format format_of_path(const char *path);

typedef struct App App;

typedef struct {
    double share; /* Of the work that is done, from 0 to 1. */
    bool ended;
    const char *failure; /* Why it ended with no file, or NULL. It lasts as long as the job. */
} ExportProgress;

/* Does an app's exports, a little at a time. A zeroed one does none. */
typedef struct {
    void *(*begin)(void *context, App *app, ExportRequest request); /* It only reads the app. */
    ExportProgress (*advance)(void *job);
    void (*end)(void *job); /* Cancels it, unless it has ended. */
    void *context;
} Exporter;
