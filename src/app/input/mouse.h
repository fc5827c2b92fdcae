/* What the mouse rests on, clicks and drags. It knows the screen only by the scene's regions, and
 * owns no memory. */
#pragma once

#include "app/app_state.h"

void mouse_input(App *app, Input input);
void update_hover(App *app);
