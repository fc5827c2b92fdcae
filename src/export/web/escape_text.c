/* Escapes any text for a web page, so that it stays text. */
#include "export/web/page.h"

#include "base/text.h"

enum { REPLACEMENT = 0xFFFD, LINE_SEPARATOR = 0x2028, PARAGRAPH_SEPARATOR = 0x2029 };

static bool needs_escape(int32_t character, const char *special) {
    return text_is_control(character) || character == LINE_SEPARATOR ||
           character == PARAGRAPH_SEPARATOR || (character < 0x80 && strchr(special, character));
}

static void add_escaped(Builder *out, const char *text, bool for_json) {
    while (*text) {
        const char *start = text;
        int32_t character = utf8_next(&text);
        if (needs_escape(character, for_json ? "<\"\\" : "<>&")) {
            builder_printf(out, for_json ? "\\u%04x" : "&#%u;",
                           character == UTF8_INVALID ? REPLACEMENT : (unsigned)character);
        } else {
            builder_add_bytes(out, start, (size_t)(text - start));
        }
    }
}

void add_html_text(Builder *html, const char *text) {
    add_escaped(html, text, false);
}

void add_json_text(Builder *json, const char *text) {
    builder_add(json, "\"");
    add_escaped(json, text, true);
    builder_add(json, "\"");
}
