/* The card that is shown while the app is too busy to be drawn. The scene belongs to the arena
 * given, and borrows from the one behind it. */
#pragma once

#include "view/view.h"

/* `view` needs only a size, preferences, a pointer and a DIALOG_WAITING. `behind` is the last
 * picture, or NULL. `seconds` moves the bar of work whose share is unknown. */
Scene *waiting_scene(const View *view, const Scene *behind, double seconds, Measurer measurer,
                     Arena *arena);
