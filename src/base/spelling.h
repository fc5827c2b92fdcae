/* Finds what a misspelt name was meant to be. Advice belongs to the arena given. */
#pragma once

#include "base/arena.h"

/* Returns the choice that is the fewest edits away, or NULL if none is near. A difference of letter
 * case counts for less than any edit, and ties go to the earlier choice. */
const char *spelling_nearest(const char *typed, const char *const *choices, int count);

/* "did you mean 'Y'?" or, if nothing is near, the first few choices: "use one of X, Y, Z". */
const char *spelling_advice(Arena *arena, const char *typed, const char *const *choices, int count);
