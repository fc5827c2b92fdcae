/* Runs the lesson as it is set up, and keeps the diagram in step with the problem that is run. The
 * app owns the playback and the diagram. */
#pragma once

#include "app/app_state.h"

void record_run(App *app);
bool try_setup(App *app, Setup setup); /* A refusal is shown, and leaves the run as it was. */

/* Takes over the playback. The mode is the one that steps through it. */
void show_playback(App *app, Playback *playback, Asides asides, ModeKind mode);
void discard_diagram(App *app);

/* Breaks each long aside into several, which are then shown one after another. */
Asides page_asides(const Asides *asides, Arena *arena);
