/* Escapes text for LaTeX, and estimates its width. */
#include "export/table/latex.h"

#include "base/number.h"
#include "base/text.h"

enum {
    NO_BREAK_SPACE = 0xA0,
    REPLACEMENT = 0xFFFD,
    SOURCE_LINE = 200,
    MAX_WIDTH = 1000 * 1000 * EM
};

static bool is_gap(int32_t character) {
    return character == ' ' || character == '\n' || character == '\t' || character == '\r';
}

/* ASCII and the accented letters that T1 can make. */
static bool is_native(int32_t character) {
    static const int32_t lacking[] = {0xAD, 0x126, 0x127, 0x138, 0x13F, 0x140, 0x149, 0x166, 0x167};
    for (int i = 0; i < COUNT_OF(lacking); i++) {
        if (character == lacking[i]) {
            return false;
        }
    }
    return !text_is_control(character) &&
           (character < 0x17F || (character >= 0x218 && character <= 0x21B));
}

static int ascii_width(char character) {
    if (strchr(" ,.:;!il", character)) {
        return 34;
    }
    if (strchr("()[]fjrstI-", character)) {
        return 42;
    }
    if (strchr("mMW%", character)) {
        return 105;
    }
    if (text_is_digit(character) || strchr("{}acegoz", character)) {
        return 52;
    }
    return character >= 'a' && character != 'w' ? 58 : 80;
}

static int character_width(int32_t character) {
    if (is_gap(character) || character == NO_BREAK_SPACE) {
        return ascii_width(' ');
    }
    if (!is_native(character)) {
        return latex_sign(character) ? 105 : 420;
    }
    return character < 0x80 ? ascii_width((char)character) : 115;
}

static bool is_break(int32_t character, bool untied) {
    return is_gap(character) || (untied && character == NO_BREAK_SPACE);
}

static int word_width(const char *text, bool untied) {
    int width = 0;
    for (int32_t next = utf8_next(&text); next && !is_break(next, untied);
         next = utf8_next(&text)) {
        width = min_int(width + character_width(next), MAX_WIDTH);
    }
    return width;
}

TextWidth latex_measure(const char *text) {
    TextWidth width = {0};
    int word = 0;
    for (int32_t next = utf8_next(&text); next; next = utf8_next(&text)) {
        width.whole = min_int(width.whole + character_width(next), MAX_WIDTH);
        word = is_gap(next) ? 0 : min_int(word + character_width(next), MAX_WIDTH);
        width.word = max_int(width.word, word);
    }
    return width;
}

const char *latex_cut(const char *text, int width) {
    const char *after_gap = NULL;
    while (*text && width >= 0) {
        int32_t next = utf8_next(&text);
        width -= character_width(next);
        after_gap = is_gap(next) ? text : after_gap;
    }
    return *text && after_gap ? after_gap : text;
}

static void add_character(Builder *file, int32_t character, char following) {
    const char *sign = latex_sign(character);
    if (sign) {
        builder_add(file, sign);
    } else if (!is_native(character)) {
        int32_t shown = text_is_control(character) ? REPLACEMENT : character;
        builder_printf(file, UNICHAR "{%04X}{%s}", (unsigned)shown,
                       utf8_encode(file->arena, shown));
    } else if (character >= 0x80) {
        builder_add(file, utf8_encode(file->arena, character));
    } else {
        builder_add_bytes(file, &(char){(char)character}, 1);
        if (character == following && (following == '-' || following == ',')) {
            builder_add(file, "\\kern0pt{}"); /* Two of them would be a ligature. */
        }
    }
}

void latex_add(Builder *file, const char *text, const char *end, int room) {
    size_t line_start = file->length;
    bool in_word = false;
    bool untied = false;
    bool breaks = false;
    for (int32_t previous = ' '; text < end;) {
        untied = is_gap(previous) ? word_width(text, false) > room : untied;
        breaks = in_word ? breaks : untied && word_width(text, true) > room;
        int32_t character = previous = utf8_next(&text);
        bool at_break = is_break(character, untied);
        if (in_word && (at_break || breaks)) {
            bool wraps = file->length - line_start > SOURCE_LINE;
            const char *space = wraps ? "\n" : " ";
            const char *joint = wraps ? "\\allowbreak%\n" : "\\allowbreak{}";
            builder_add(file, at_break ? space : joint);
            line_start = wraps ? file->length : line_start;
        }
        in_word = !at_break;
        if (in_word) {
            add_character(file, character, *text);
        }
    }
}
