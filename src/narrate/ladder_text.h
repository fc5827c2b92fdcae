/* The consistency ladder in words. Strings belong to the arena given, or are constants. */
#pragma once

#include "engine/ladder/ladder.h"

/* "Arc consistent", "Not strongly 3-consistent", "Globally consistent?" */
const char *ladder_rung_title(Arena *arena, const Problem *problem, const Ladder *ladder,
                              RungKind kind);

enum { MAX_LADDER_DETAIL = 12 };

/* What the rung means if it holds, or else its counter-example. With less `detail`, down to 1, it
 * names fewer values, and at 1 it leaves out a constraint that it can do without. */
const char *ladder_rung_sentence(Arena *arena, const Problem *problem, const Ladder *ladder,
                                 RungKind kind, int detail);

/* "There is a solution". After a choice the ladder sees only the values that agree with it, so
 * with `after_choices` these two claim nothing of the whole problem. */
const char *ladder_solution_title(const Ladder *ladder, bool after_choices);

/* "3 values are left, yet in no solution:", to be followed by them if there are any. */
const char *ladder_values_sentence(Arena *arena, const Ladder *ladder, bool after_choices);
