/* The page's painter stands in for paint/, with the browser's canvas and fonts. Owns no memory. */
#pragma once

#include "paint/damage.h"

/* Paints only what differs from the scene that the tiles last saw, unless the screen is exposed. */
void paint_screen(Tiles *tiles, const Scene *scene, bool exposed);
