/* Which node sits where in a pattern: short edges that cross little and miss other boxes, and
 * file order where that leaves a choice. Keeps no memory. */
#pragma once

#include "view/layout/pattern.h"

/* Tries changes of seat, `moves` to a spell, and leaves the pattern no worse. For small networks.
 */
void seating_improve(Arena *arena, const Network *network, Pattern *pattern, int moves,
                     Patience patience);
