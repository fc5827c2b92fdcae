/* Saving the lesson, and asking to save it before it is closed. It owns no memory. */
#pragma once

#include "app/app_state.h"

void save(App *app);
void save_as(App *app);

/* Carries out the action. If that would lose work, it asks the user first. */
void request_action(App *app, PendingAction pending);
