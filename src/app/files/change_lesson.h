/* Closes the open lesson, to open or start another or to quit. The app owns the pending action. */
#pragma once

#include "app/app_state.h"

void run_pending_action(App *app); /* Does nothing if none is pending. */
