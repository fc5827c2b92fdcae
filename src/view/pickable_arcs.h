/* Tells which waiting arcs the user may pick to be revised next, and narrates such picks.
 * Strings belong to the frame's arena. */
#pragma once

#include "narrate/narration.h"
#include "view/ui.h"

/* Whether a click on the arc would have it revised next. The view need not have a playback. */
bool is_pickable(const View *view, int arc);

/* Whether the arc is pickable, and the pointer or the keyboard's mark is on it. */
bool is_pointed_out(const View *view, int arc);

const char *pick_tooltip(const Ui *ui, int arc);

/* Changes a step's narration to mention the user's picks. */
Narration narrate_picks(const Ui *ui, Narration narration);
