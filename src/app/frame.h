/* Drawing the app's scene, when it is out of date. The scene belongs to the app. */
#pragma once

#include "app/app_state.h"

const Scene *current_scene(App *app);

/* Calls the mode's `arrange`, as work that can be cancelled. */
bool arrange_cards(App *app);
