#include "base/text_encoding.h"

#include "base/array.h"
#include "base/number.h"
#include "base/utf8.h"

#include <iconv.h>
#include <string.h>

/* Western text has an accent here and there. A longer run is a word in some other code page. */
enum { MAX_ACCENTS_IN_A_ROW = 3 };

/* How each wide encoding starts: with its byte-order mark, or else with the zeros around an ASCII
 * character. In a pattern, '0' is a zero byte and '?' is any other. */
static const struct {
    const char *pattern;
    const char *name;
} wide_encodings[] = {
    {"\xFF\xFE\x30\x30", "UTF-32LE"},
    {"00\xFE\xFF", "UTF-32BE"},
    {"\xFF\xFE", "UTF-16LE"},
    {"\xFE\xFF", "UTF-16BE"},
    {"?000?000", "UTF-32LE"},
    {"000?000?", "UTF-32BE"},
    {"?0?0", "UTF-16LE"},
    {"0?0?", "UTF-16BE"},
};

static bool starts_like(const char *bytes, size_t length, const char *pattern) {
    for (size_t i = 0; pattern[i]; i++) {
        int wanted = pattern[i] == '0' ? '\0' : pattern[i];
        if (i == length || (wanted == '?' ? bytes[i] == '\0' : bytes[i] != wanted)) {
            return false;
        }
    }
    return true;
}

static const char *wide_encoding(const char *bytes, size_t length) {
    for (int i = 0; i < COUNT_OF(wide_encodings); i++) {
        if (starts_like(bytes, length, wide_encodings[i].pattern)) {
            return wide_encodings[i].name;
        }
    }
    return NULL;
}

/* Replaces *text and *length with their UTF-8 form, as far as they are valid. */
static bool convert(Arena *arena, const char *encoding, char **text, size_t *length) {
    char *input = *text;
    size_t input_left = *length;
    size_t room = 3 * input_left;
    char *output = ARENA_NEW(arena, char, room + 1);
    *text = output;
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter != -1) {
        iconv(converter, &input, &input_left, &output, &room);
        iconv_close(converter);
    }
    *length = (size_t)(output - *text);
    return input_left == 0;
}

/* Drops a byte-order mark, and turns CR LF and CR into LF. */
static char *normalise(char *text) {
    while (strncmp(text, "\uFEFF", strlen("\uFEFF")) == 0) {
        text += strlen("\uFEFF"); /* Some tools add a mark to a file that has one. */
    }
    char *to = strchr(text, '\r');
    for (const char *from = to; from && *from; from++) {
        if (*from != '\r') {
            *to++ = *from;
        } else if (from[1] != '\n') {
            *to++ = '\n';
        }
    }
    if (to) {
        *to = '\0';
    }
    return text;
}

/* Nothing marks a code page, so Windows-1252 is assumed only where no other reading is likely. */
static bool looks_western(const char *text) {
    int run = 0;
    while (*text) {
        int32_t character = utf8_next(&text);
        run = character == UTF8_INVALID ? run + 1 : 0;
        if (character >= 0x80 || (run > MAX_ACCENTS_IN_A_ROW && text[-1] != '\xA0')) {
            return false;
        }
    }
    return true;
}

bool decode_text(Source *source, Arena *arena, const char *bytes, size_t length) {
    char *text = arena_strndup(arena, bytes, length);
    const char *encoding = wide_encoding(bytes, length);
    bool whole = !encoding || convert(arena, encoding, &text, &length);
    if (strlen(text) < length) {
        return source_fail(source, NONE, "this is not a text file; save it as plain text in UTF-8");
    }
    text = normalise(text);
    source->text = text;
    if (!whole) {
        return source_fail(source, (int)strlen(text),
                           "the file's %s is damaged here; save it again as UTF-8", encoding);
    }
    const char *invalid = utf8_find_invalid(text);
    if (!invalid) {
        return true;
    }
    length = strlen(text);
    if (!looks_western(text) || !convert(arena, "WINDOWS-1252", &text, &length)) {
        return source_fail(source, (int)(invalid - source->text),
                           "this character is in an unknown encoding; save the file as UTF-8");
    }
    source->text = text;
    return true;
}
