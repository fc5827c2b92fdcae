/* Turns SDL's events into the app's input. It frees what an event owns. */
#pragma once

#include "app/app.h"

#include <SDL.h>

/* `density` is pixels to a window unit.
 * `held` keeps the modifier keys from one call to the next. SDL's own record of them runs ahead of
 * the events that are still in its queue. */
void pass_event(App *app, const SDL_Event *event, double density, Uint16 *held);
