/* Long work, which the user can follow on a card and cancel. The app owns the card. */
#pragma once

#include "app/app_state.h"

/* The texts must last until end_wait, which returns false if the work was cancelled. */
CancelCheck begin_wait(App *app, const char *title, const char *subject);
CancelCheck begin_layout(App *app);
bool is_cancelled(App *app);
bool end_wait(App *app);
void close_waiting_card(App *app);
