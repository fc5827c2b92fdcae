/* The SDL window and its pixels. The caller closes what it opens. After a failure, SDL_GetError()
 * has the cause. */
#pragma once

#include "host/host.h"

#include <SDL.h>

typedef struct Display Display;

/* Starts SDL, and opens a window of a size that suits the screen. Returns NULL on failure. */
Display *display_open(void);
void display_close(Display *display); /* Accepts NULL. */

SDL_Window *display_window(const Display *display);
HostSize display_size(const Display *display);

/* Paints the scene and presents it. `exposed` says that the system has lost the last picture.
 * Returns false on failure. */
bool display_show(Display *display, Painter *painter, const Scene *scene, bool exposed);
