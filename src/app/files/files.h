/* Opening, saving and reloading the lesson, and the recovery copy of unsaved work. The app owns the
 * pending action and the copies. */
#pragma once

#include "app/app_state.h"

void open_bundled(App *app, const char *name);
void open_next_lesson(App *app);
void open_answer(App *app, const char *path);

void reload(App *app);
double watch_file(App *app); /* Returns when it next needs to be called. */

void save(App *app);
void save_as(App *app);

/* Carries out the action. If that would lose work, it asks the user first. */
void request_action(App *app, PendingAction pending);

void run_pending_action(App *app); /* Does nothing if none is pending. */

double update_recovery(App *app); /* Returns when it next needs to be called. */
