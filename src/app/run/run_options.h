/* Choosing the run's algorithm, its search and their options. It owns no memory. */
#pragma once

#include "app/app_state.h"

/* Returns false for a command that is about none of these. */
bool perform_on_setup(App *app, Command command, int argument);

void toggle_merge(App *app);
bool searches_alike(RunOptions a, RunOptions b);
