#include "export/web/quoting.h"

#include "base/text.h"
#include "base/utf8.h"

#include <string.h>

enum { REPLACEMENT = 0xFFFD, LINE_SEPARATOR = 0x2028, PARAGRAPH_SEPARATOR = 0x2029 };

static bool needs_escape(int32_t character, const char *special) {
    return text_is_control(character) || character == LINE_SEPARATOR ||
           character == PARAGRAPH_SEPARATOR || (character < 0x80 && strchr(special, character));
}

static void add_escaped(Builder *out, const char *text, const char *special,
                        void (*escape)(Builder *out, unsigned character)) {
    while (*text) {
        const char *start = text;
        int32_t character = utf8_next(&text);
        if (needs_escape(character, special)) {
            escape(out, character == UTF8_INVALID ? REPLACEMENT : (unsigned)character);
        } else {
            builder_add_bytes(out, start, (size_t)(text - start));
        }
    }
}

static void escape_for_html(Builder *html, unsigned character) {
    builder_printf(html, "&#%u;", character);
}

static void escape_for_json(Builder *json, unsigned character) {
    builder_printf(json, "\\u%04x", character);
}

void add_html_text(Builder *html, const char *text) {
    add_escaped(html, text, "<>&", escape_for_html);
}

void add_json_text(Builder *json, const char *text) {
    builder_add(json, "\"");
    add_escaped(json, text, "<\"\\", escape_for_json);
    builder_add(json, "\"");
}
