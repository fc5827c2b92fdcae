/* Spaces, names and whole numbers as people type and paste them.
 * Results that need memory belong to the arena given. */
#pragma once

#include "base/utf8.h"

#include <stdbool.h>
#include <stdint.h>

/* The non-breaking and invisible kinds of space that word processors add. */
bool text_is_wide_space(int32_t character);

static inline bool text_is_space(int32_t character) {
    return character < 0x80 ? character == ' ' || (character >= '\t' && character <= '\r')
                            : text_is_wide_space(character);
}

/* Control characters, tab and newline among them, and UTF8_INVALID. */
static inline bool text_is_control(int32_t character) {
    return character < ' ' || (character >= 0x7F && character < 0xA0);
}

static inline bool text_is_digit(int32_t character) {
    return character >= '0' && character <= '9';
}

static inline const char *text_skip_digits(const char *text) {
    while (text_is_digit(*text)) {
        text++;
    }
    return text;
}

/* An ASCII letter or digit, or '_'. */
static inline bool text_is_word_byte(int32_t character) {
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z') ||
           text_is_digit(character) || character == '_';
}

/* ASCII that is neither a space nor a control character. */
static inline bool text_is_plain(char byte) {
    return byte > ' ' && byte < 0x7F;
}

static inline const char *text_skip_spaces(const char *text) {
    for (const char *next = text; !text_is_plain(*text) && text_is_space(utf8_next(&next));) {
        text = next;
    }
    return text;
}

/* If *text starts with `prefix`, moves past it. */
static inline bool text_take(const char **text, const char *prefix) {
    const char *at = *text;
    for (; *prefix; prefix++, at++) {
        if (*at != *prefix) {
            return false;
        }
    }
    *text = at;
    return true;
}

/* A copy with no spaces at its ends, one plain space for each run of them inside, and accents
 * joined to their Latin letters, so that names that look the same are the same. */
const char *text_tidy(Arena *arena, const char *text, size_t length);

/* Does the same into a buffer of length + 1 bytes, and returns the length of the copy. */
size_t text_tidy_into(char *copy, const char *text, size_t length);

/* Shortens a long text with "…", so that a message that quotes it keeps room for its fix. */
const char *text_brief(Arena *arena, const char *text);

typedef enum { NUMERAL_NONE, NUMERAL_INTEGER, NUMERAL_FRACTION, NUMERAL_TOO_LARGE } Numeral;

/* Says what kind of number the whole of `text` is, and gives its value if it is an integer: "7",
 * "+7", "−7" or "7.0", no larger in size than INT64_MAX. "007" is a code rather than a number. */
Numeral text_to_integer(const char *text, int64_t *value);

/* Room for any integer in decimal. */
typedef struct {
    char bytes[24];
} Digits;

/* Writes an integer into `digits`, several times faster than printf, and returns its start. */
const char *text_of_integer(Digits *digits, int64_t number);

/* A path's file name, without its folder. It points into the path. */
const char *file_name_of(const char *path);
