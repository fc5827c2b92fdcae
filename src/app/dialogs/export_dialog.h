/* Exporting from the window: the dialog, the choice of a file, and the progress of the work. The
 * app owns the job, and closing the dialog that shows it cancels it. */
#pragma once

#include "app/app_state.h"

void open_export(App *app);
void export_control(App *app, int control);
void export_key(App *app, Key key);

/* Does a piece of the export, if there is one, and returns whether there is more to do. */
bool advance_export(App *app);
