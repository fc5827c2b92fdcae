/* Gives keys and commands to the open dialog. It owns no memory. */
#pragma once

#include "app/app_state.h"

/* Returns the binding that the caller is then to carry out, or NULL. */
const Binding *dialog_key(App *app, Key key);

/* Returns false for a command that neither opens a dialog nor works in one. */
bool perform_on_dialog(App *app, Command command, int argument);

/* The table whose keys work in the dialog. The list of keys shows this table. */
const Binding *bindings_in_force(const App *app);
