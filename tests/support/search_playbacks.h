/* Playbacks of searches, of decisions by hand and of PC-2, for properties to be tested on.
 * Each, with its lesson, lasts for one call. */
#pragma once

#include "lesson/lesson.h"
#include "replay/playback.h"

typedef void SearchProperty(Playback *playback, const Lesson *lesson);

/* Random problems, each with a random algorithm and options; then 6 queens under each algorithm,
 * for deep backtracking. */
void for_each_search(int problems, SearchProperty *property);

/* What the nodes that are open have decided, outermost first. It belongs to the arena given. */
Decision *open_decisions(const Playback *playback, Arena *arena);
