/* Turns the bytes of a text file, as any common editor saves it, into UTF-8 with '\n' line ends.
 * The text belongs to the arena given. */
#pragma once

#include "base/diagnostic.h"

/* Sets source->text, or reports why the bytes are not text. Reads UTF-8, UTF-16 and UTF-32 with or
 * without a byte-order mark, and Windows-1252. The length must be under INT_MAX / 4. */
bool decode_text(Source *source, Arena *arena, const char *bytes, size_t length);
