/* The actions that close the open lesson: opening or starting another, and quitting. The app owns
 * the one that is pending. */
#pragma once

#include "app/app.h"

void run_pending_action(App *app); /* Does nothing if none is pending. */

/* An exercise opens in practice, and so does any lesson when the user asks. */
void start_practice(App *app);
