#include "base/utf8.h"

#include "base/string_builder.h"
#include "base/text.h"

#include <stdbool.h>
#include <string.h>

int32_t utf8_next_wide(const char **text) {
    static const int32_t smallest[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)*text;
    ++*text;
    if (bytes[0] < 0xC2 || bytes[0] > 0xF4) {
        return UTF8_INVALID;
    }
    int count = 1 + (bytes[0] >= 0xE0) + (bytes[0] >= 0xF0);
    int32_t character = bytes[0] & (0x3F >> count);
    for (int i = 1; i <= count; i++) {
        if ((bytes[i] & 0xC0) != 0x80) {
            return UTF8_INVALID;
        }
        character = character << 6 | (bytes[i] & 0x3F);
    }
    bool surrogate = character >= 0xD800 && character <= 0xDFFF;
    if (character < smallest[count] || character > 0x10FFFF || surrogate) {
        return UTF8_INVALID;
    }
    *text += count;
    return character;
}

int utf8_write(char *text, int32_t character) {
    static const int32_t leads[] = {0x00, 0xC0, 0xE0, 0xF0};
    int count = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    for (int i = count; i > 0; i--, character >>= 6) {
        text[i] = (char)(0x80 | (character & 0x3F));
    }
    text[0] = (char)(leads[count] | character);
    return count + 1;
}

const char *utf8_encode(Arena *arena, int32_t character) {
    char *text = ARENA_NEW(arena, char, 5);
    utf8_write(text, character);
    return text;
}

/* How many of these bytes are ASCII, before the first that is not. */
static size_t ascii_span(const char *bytes, size_t length) {
    size_t span = 0;
    for (uint64_t eight = 0; span + sizeof eight <= length; span += sizeof eight) {
        memcpy(&eight, bytes + span, sizeof eight);
        if (eight & 0x8080808080808080U) {
            break;
        }
    }
    while (span < length && (unsigned char)bytes[span] < 0x80) {
        span++;
    }
    return span;
}

const char *utf8_find_invalid(const char *text) {
    for (const char *end = strchr(text, '\0'); text < end;) {
        text += ascii_span(text, (size_t)(end - text));
        const char *start = text;
        if (utf8_next(&text) == UTF8_INVALID) {
            return start;
        }
    }
    return NULL;
}

int utf8_count(const char *text, const char *end) {
    int count = (int)ascii_span(text, (size_t)(end - text));
    for (text += count; text < end; count++) {
        utf8_next(&text);
    }
    return count;
}

int utf8_length(const char *text) {
    return utf8_count(text, strchr(text, '\0'));
}

const char *utf8_printable(Arena *arena, const char *text) {
    Builder copy = {.arena = arena};
    while (*text) {
        const char *start = text;
        int32_t character = utf8_next(&text);
        if (text_is_control(character) && character != '\n') {
            builder_add(&copy, "\uFFFD");
        } else {
            builder_add_bytes(&copy, start, (size_t)(text - start));
        }
    }
    return builder_text(&copy);
}
