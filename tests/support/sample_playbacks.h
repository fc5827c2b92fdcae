/* Playbacks for properties to be tested on. Each, and its arena, lasts for one call. */
#pragma once

#include "replay/playback.h"

typedef void Property(Playback *playback, Arena *arena);

/* Every algorithm on this many random problems, in each queue order by turns, and then on one
 * Domino, whose log has many checkpoints. */
void for_each_playback(int problems, Property *property);

/* Searches, decisions by hand, wide constraints and PC-2, on this many random problems. Each search
 * is also recorded through a sieve. */
void for_each_kind_of_run(int problems, Property *property);

/* The values that y has now which support x = a on the arc (x, y), found by trying each. */
IntArray true_supports(const State *state, int arc, int a, Arena *arena);
