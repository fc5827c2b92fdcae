/* The queue of input, the mouse, and the text field that has the keys. The app owns the queue, and
 * a field's layout lasts as long as the last scene. */
#pragma once

#include "app/app_state.h"

void hold_input(App *app, Input input);
bool next_input(App *app, Input *input);   /* A path in the input lasts until the next call. */
bool is_quitting(const LongWork *waiting); /* Whether the queue holds a request to quit. */

void mouse_input(App *app, Input input);
void update_hover(App *app);

/* Finds how the field was last drawn. Returns false if it was not. */
bool find_focused_layout(App *app, FieldLayout *layout);

/* Drawing scrolls a field to its caret. Keeping that scroll lets the caret then move within it. */
void keep_field_scroll(App *app);

void press_field(App *app, Input input);
void drag_in_field(App *app);
