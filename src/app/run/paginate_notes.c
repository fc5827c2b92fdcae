/* Breaks long asides into pages. */
#include "app/run/recording.h"

#include "base/utf8.h"

enum { MAX_PAGE_LENGTH = 200, FIRST_WIDE_CHARACTER = 0x2E80 };

/* A page ends after a sentence if that fills half of it, and else after a word. */
static const char *page_end(const char *text) {
    const char *sentence = NULL;
    const char *word = NULL;
    int32_t previous = 0;
    for (int length = 0; *text && length < MAX_PAGE_LENGTH;) {
        int32_t character = utf8_next(&text);
        length += character >= FIRST_WIDE_CHARACTER ? 2 : 1;
        if (character == ' ' && length > MAX_PAGE_LENGTH / 2) {
            word = text;
            sentence = previous == '.' || previous == '?' || previous == '!' ? text : sentence;
        }
        previous = character;
    }
    if (!*text || !word) {
        return text;
    }
    return sentence ? sentence : word;
}

Asides page_asides(const Asides *asides, Arena *arena) {
    Asides pages = {0};
    for (int i = 0; i < asides->count; i++) {
        Aside page = asides->items[i];
        const char *rest = page.text;
        do {
            const char *end = page_end(rest);
            page.text = arena_strndup(arena, rest, (size_t)(end - rest));
            ARRAY_PUSH(arena, &pages, page);
            rest = end;
        } while (*rest);
    }
    return pages;
}
