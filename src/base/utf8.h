/* Reading UTF-8 one character at a time. Results that need memory belong to the arena given. */
#pragma once

#include "base/arena.h"

#include <stdint.h>

enum { UTF8_INVALID = -1 };

/* The part of utf8_next that reads a character outside ASCII. */
int32_t utf8_next_wide(const char **text);

/* Returns the character at *text and moves past it. A byte that starts no valid character gives
 * UTF8_INVALID, and is skipped. At the end of the string it gives 0, and stays there. */
static inline int32_t utf8_next(const char **text) {
    unsigned char first = (unsigned char)**text;
    if (first >= 0x80) {
        return utf8_next_wide(text);
    }
    *text += first != 0;
    return first;
}

/* The first byte that starts no valid character, or NULL. */
const char *utf8_find_invalid(const char *text);

/* Writes one valid character into room for four bytes, and returns how many it took. */
int utf8_write(char *text, int32_t character);

/* Returns one valid character as a string. */
const char *utf8_encode(Arena *arena, int32_t character);

/* Each counts characters, not bytes. */
int utf8_length(const char *text);
int utf8_count(const char *text, const char *end);

/* A copy that is safe to show: invalid bytes and control characters but '\n' become U+FFFD. */
const char *utf8_printable(Arena *arena, const char *text);
