/* Putting a lesson on show, and starting its run. The app owns the lesson, unless it has a lender.
 */
#pragma once

#include "app/app_state.h"

/* Takes over the lesson, in place of any other. The document and the dialog stay. */
void install_lesson(App *app, Lesson *lesson, Setup setup);
void close_lesson(App *app);
void start_run(App *app, Setup setup);
void find_in_course(View *view, Arena *arena); /* Sets the view's place in the course. */

/* Takes over another version of the open lesson, and keeps the step, the camera and the cards that
 * were dragged. New positions in the lesson move the cards, unless `pinned`. */
void replace_lesson(App *app, Lesson *lesson, Setup setup, bool pinned);
Setup setup_after_edit(Setup setup, const Lesson *old, const Lesson *edited);
