/* Driving: the user picks which waiting arc is revised next. This says where that can be done, and
 * shows it. Strings belong to the frame's arena. */
#pragma once

#include "narrate/narration.h"
#include "view/ui.h"

/* Whether a click on the arc would have it revised next. Never in a view with no playback. */
bool is_pickable(const View *view, int arc);

/* Whether it is pickable, and the pointer or the keys are on it. */
bool is_pointed_out(const View *view, int arc);

const char *pick_tooltip(const Ui *ui, int arc);

/* The step's narration, with the user's picks given their due. */
Narration narrate_picks(const Ui *ui, Narration narration);
