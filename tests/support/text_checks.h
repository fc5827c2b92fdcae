/* Writing texts in tests, and looking into them. Results belong to the arena given. */
#pragma once

#include "base/array.h"

#include <stdbool.h>

/* Turns each ` into ", so that JSON in tests needs no backslashes. */
const char *with_quotes(Arena *arena, const char *json);

/* Both fail if the text is NULL. */
#define assert_holds(text, part) check_holds(text, part, true, __FILE__, __LINE__)
#define assert_lacks(text, part) check_holds(text, part, false, __FILE__, __LINE__)
void check_holds(const char *text, const char *part, bool wanted, const char *file, int line);

int occurrences(const char *text, const char *part);

/* Empty parts are kept, except after the last separator. The parts belong to the arena. */
TextArray parts_of(Arena *arena, const char *text, const char *separator);
