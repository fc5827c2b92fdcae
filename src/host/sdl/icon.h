/* The window's icon, which is compiled in from assets/desktop/arcstep.png. Owns no memory. */
#pragma once

#include <SDL.h>

extern const unsigned char icon_png[];
extern const size_t icon_png_length;

/* On failure the window keeps the system's icon. */
void set_icon(SDL_Window *window);
