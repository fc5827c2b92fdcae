/* Text for a CSV file that a spreadsheet will open. The result belongs to the arena given. */
#pragma once

#include "base/arena.h"

/* One quoted cell. If a spreadsheet might take the text for a formula, a number, a date or a truth
 * value, an apostrophe goes before it. */
const char *csv_text(const char *text, Arena *arena);
