/* The text field that has the keys: the open dialog's, or else the mode's. A layout lasts as long
 * as the last scene. */
#pragma once

#include "app/app_state.h"

/* Finds how the field was last drawn. Returns false if it was not. */
bool find_focused_layout(App *app, FieldLayout *layout);

/* Drawing scrolls a field to its caret. Keeping that scroll lets the caret then move within it. */
void keep_field_scroll(App *app);

void press_field(App *app, Input input);
void drag_in_field(App *app);
