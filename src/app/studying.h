/* The dialogs for exercises and for progress. They are parts of the App, which owns the memory. */
#pragma once

#include "app/app.h"
#include "app/progress.h"

/* exercising.c */
void open_exercises(App *app);
void choose_level(App *app, int index);
void exercises_control(App *app, int control);
void exercises_key(App *app, Key key);

/* progressing.c */
void show_progress(App *app); /* Gives the open dialog the latest ledger. */
void open_progress(App *app);
void progress_control(App *app, int control);
void progress_key(App *app, Key key);

/* picker.c */
void picker_control(App *app, int control);
