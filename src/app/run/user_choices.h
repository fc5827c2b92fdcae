/* The user picks the next arc, assigns a value or splits a domain. Each choice is added to the
 * run's options, and the run is recorded again; undoing drops it. The app owns the choices. */
#pragma once

#include "app/app_state.h"

/* Each returns false for a command that is not its own. */
bool perform_on_picks(App *app, Command command, int argument);
bool perform_on_decisions(App *app, Command command, int argument);

int pick_arc(App *app, int arc); /* Records the run anew, and returns where the arc is revised. */
void mark_next_arc(App *app, int direction);
void drop_later_picks(App *app);
