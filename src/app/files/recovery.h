/* Keeps the recovery copy of unsaved work up to date, and offers back a copy that a crash left
 * behind. The app owns the copies. */
#pragma once

#include "app/app_state.h"

double update_recovery(App *app); /* Returns when it next needs to be called. */
