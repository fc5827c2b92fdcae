/* Builds a playback's indexes and checkpoints from its log, in the playback's arena. */
#pragma once

#include "playback/playback.h"

/* Before the first event. */
void study_begin(Playback *playback);

/* Takes in the events that are new since the last call, which leaves the state after them. */
void study_new_events(Playback *playback);

/* Likewise, once the log has ended. */
void study_finish(Playback *playback);
