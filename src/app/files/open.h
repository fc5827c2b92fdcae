/* Opening a lesson or an answer, and opening it again when its file changes. It owns no memory. */
#pragma once

#include "app/app_state.h"

void open_bundled(App *app, const char *name);
void open_next_lesson(App *app);
void open_answer(App *app, const char *path);

void reload(App *app);
double watch_file(App *app); /* Returns when it next needs to be called. */
