/* Asking about the state on show: about a value, a constraint, or the consistency ladder. The app
 * owns the ladder. */
#pragma once

#include "app/app_state.h"

void select_part(App *app, Action part);
void select_next_part(App *app, int direction);
void ask_why(App *app);
void turn_inspector_page(App *app, Command turn);

bool perform_on_ladder(App *app, Command command, int argument); /* False for other commands. */
void forget_ladder(App *app);
double update_ladder(App *app); /* Serves as a mode's `update`. */
