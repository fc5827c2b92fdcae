#include "lesson/json/scalars.h"

#include "base/number.h"
#include "base/text.h"
#include "lesson/lesson_limits.h"

#include <cJSON.h>
#include <stdlib.h>
#include <string.h>

/* Moves past \uXXXX and returns its value, or returns NONE. */
static int32_t take_code_unit(const char **at) {
    char digits[5] = {0};
    if (!text_take(at, "\\u") || strnlen(*at, 4) < 4) {
        return NONE;
    }
    memcpy(digits, *at, 4);
    *at += 4;
    return strspn(digits, "0123456789abcdefABCDEF") == 4 ? (int32_t)strtol(digits, NULL, 16) : NONE;
}

/* Moves past one character of a string, plain or escaped. Returns NONE for a bad escape. */
static int32_t take_character(const char **at) {
    static const char letters[] = "\"\\/bfnrt";
    static const char meanings[] = "\"\\/\b\f\n\r\t";
    if (**at != '\\') {
        return utf8_next(at);
    }
    const char *letter = (*at)[1] ? strchr(letters, (*at)[1]) : NULL;
    if (letter) {
        *at += 2;
        return (unsigned char)meanings[letter - letters];
    }
    int32_t high = take_code_unit(at);
    if (high < 0xD800 || high > 0xDFFF) {
        return high;
    }
    int32_t low = take_code_unit(at);
    if (high > 0xDBFF || low < 0xDC00 || low > 0xDFFF) {
        return NONE;
    }
    return 0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00);
}

static void report_unclosed(const Source *source, const char *open, const char *end) {
    const char *curly = strstr(open, "”");
    if (curly && curly < end) {
        source_fail(source, (int)(curly - source->text),
                    "a curly quote cannot end a string; type a straight one: \"");
    } else {
        source_fail(source, (int)(open - source->text),
                    "this string is not closed on its line; add \", or write \\n for a line break");
    }
}

bool json_refuse_long(const Source *source, const char *start) {
    return source_fail(source, (int)(start - source->text),
                       "this item is longer than %d MB; shorten it, or split it up",
                       MAX_TOKEN_MEGABYTES);
}

/* Decodes one character that is not plain, and moves both places past it. */
static bool copy_character(const Source *source, const char **at, char **room) {
    int offset = (int)(*at - source->text);
    int32_t character = take_character(at);
    if (character == NONE) {
        return source_fail(source, offset,
                           "this is not a valid escape; write \\\\ for a backslash, or type the "
                           "character itself");
    }
    if (text_is_control(character) && character != '\t' && character != '\n' && character != '\r') {
        return source_fail(source, offset, "this is the control character U+%04X; remove it%s",
                           (unsigned)character,
                           source->text[offset] == '\\' ? ", or write \\\\ for a backslash" : "");
    }
    *room += utf8_write(*room, character);
    return true;
}

bool json_read_string(const Source *source, const char **place, char **room) {
    const char *open = *place;
    const char *at = open + 1;
    char *to = *room;
    while (*at != '"' && at - open <= MAX_TOKEN_BYTES) {
        if (*at >= ' ' && *at < 0x7F && *at != '\\') {
            *to++ = *at++;
        } else if (*at == '\0' || *at == '\n') {
            report_unclosed(source, open, at);
            return false;
        } else if (!copy_character(source, &at, &to)) {
            return false;
        }
    }
    *to = '\0';
    *room = to + 1;
    *place = at + 1;
    return *at == '"' || json_refuse_long(source, open);
}

int json_offset_within(const Source *source, const Json *string, int byte) {
    const char *at = source->text + string->offset + 1;
    for (const char *decoded = string->text; decoded < string->text + byte; utf8_next(&decoded)) {
        take_character(&at);
    }
    return (int)(at - source->text);
}

/* Moves past some digits, if there are any. */
static bool take_digits(const char **at) {
    const char *start = *at;
    *at = text_skip_digits(start);
    return *at > start;
}

bool json_is_number(const char *text) {
    text_take(&text, "-");
    bool sound = take_digits(&text);
    if (text_take(&text, ".")) {
        take_digits(&text);
    }
    if (text_take(&text, "e") || text_take(&text, "E")) {
        text += *text == '+' || *text == '-';
        sound = sound && take_digits(&text);
    }
    return sound && !*text;
}

bool json_to_double(const char *text, double *value) {
    cJSON *number = json_is_number(text) ? cJSON_ParseWithOpts(text, NULL, true) : NULL;
    if (!number) {
        return false;
    }
    *value = cJSON_GetNumberValue(number);
    cJSON_Delete(number);
    return true;
}
