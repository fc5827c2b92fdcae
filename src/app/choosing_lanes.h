/* What the Compare mode runs: its lanes, and the options they share. The app owns the results. */
#pragma once

#include "app/session.h"

/* The lanes to enter the mode with. */
Lineup lineup_to_show(const App *app, Lineup asked, ComparePage page);

/* Runs the app's lineup, in place of any comparison that there was. */
/* Returns false if it is cancelled, and leaves the lanes as they were. */
bool record_lanes(App *app, Lineup lineup, RunOptions options);

/* Returns false for a command that is not about the lanes or their options. */
bool perform_on_lanes(App *app, Command command, int argument);
