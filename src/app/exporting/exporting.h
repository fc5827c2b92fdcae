/* Exporting from the window: the dialog, the choice of a file, and watching the work.
 * It is a part of the App, which owns all that it points to. */
#pragma once

#include "app/app.h"

typedef struct {
    Exporter exporter;
    ExportForm form;       /* Kept from one export to the next. */
    ExportRequest request; /* Its path is in the dialog's arena. */
    const char *latest;    /* The file that was last written, or NULL. */
    void *job;             /* The exporter's, for as long as the dialog that shows it is open. */
} Exporting;

/* asking.c */
void open_export(App *app);
void export_control(App *app, int control);
void export_key(App *app, Key key);

/* writing.c */
void choose_export_file(App *app);
bool tend_export(App *app); /* Returns whether there is more to do. */
void stop_export(App *app);

/* copying.c: an app that shows what this one does, and borrows its lesson. */
App *app_copy(App *app);
