/* What --help prints, and the lists of algorithms that messages share with it.
 * Texts belong to the arena given. */
#pragma once

#include "base/arena.h"

void print_help(Arena *arena);

/* Lists the algorithms that --order goes with. */
const char *ids_with_arc_queue(Arena *arena);
