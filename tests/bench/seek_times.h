/* How long the slowest seeks of a playback take. Keeps no memory. */
#pragma once

#include "replay/playback.h"

/* The worst, in seconds, of going to a step and reading it. The steps are of every grain: the
 * first, the last, some at random, and those with the most to replay, each reached from both ends
 * of the log. */
double worst_seek(Playback *playback);
