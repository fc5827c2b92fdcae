/* Deciding by hand: where it can be done, what a value would decide, and how that is shown.
 * Owns no memory. */
#pragma once

#include "view/ui.h"

/* Whether the playback stands at a fixpoint from which the user can go on. */
bool is_choice_point(const Playback *playback);

/* Whether the value is left, and its variable is the lesson's own and has others. */
bool is_choosable(const State *state, int value);

/* What the view's hand would make of a value that is choosable. */
Decision decision_on(const View *view, int value);

/* The buttons that take up assigning and splitting, and what to do next. */
void draw_hand_bar(const Ui *ui, Rect row);

/* Goes over the values drawn since the scene had that many regions: says what a click on each
 * decides, and rings those that the value under the pointer or the keys would keep. */
void mark_choices(const Ui *ui, int first_region);

/* Rings a region of the scene, which is in pixels. */
void draw_ring(const Ui *ui, Rect pixels, bool dashed);
