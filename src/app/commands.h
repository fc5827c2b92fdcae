/* Carries out commands: those that the mode takes, and then those that all modes share. It owns no
 * memory. */
#pragma once

#include "app/app_state.h"

void perform_binding(App *app, const Binding *binding); /* Accepts NULL. */
void perform_usual_key(App *app, Key key);

/* Closes the frontmost dialog, mark or inspector. Returns false if there is none. */
bool close_front(App *app);
