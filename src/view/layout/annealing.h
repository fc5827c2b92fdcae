/* Moves nodes among a pattern's sites by simulated annealing. It aims for short edges that cross
 * little and miss other boxes, and then for file order. Working memory belongs to the arena. */
#pragma once

#include "view/layout/regular_sites.h"

/* Makes up to `moves` moves in each phase, and leaves the pattern no worse. The network must be
 * small. */
void anneal_pattern(Arena *arena, const Network *network, Pattern *pattern, int moves,
                    CancelCheck cancel);
