/* What a lane has just done, or how it ended. The sentence belongs to the arena given. */
#pragma once

#include "compare/lane.h"

const char *lane_caption(const Lane *lane, Arena *arena);
