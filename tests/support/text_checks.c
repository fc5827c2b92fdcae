#include "support/text_checks.h"

#include "support/testing.h"

#include <stdio.h>
#include <string.h>

const char *with_quotes(Arena *arena, const char *json) {
    char *copy = arena_strdup(arena, json);
    for (char *mark = strchr(copy, '`'); mark; mark = strchr(mark, '`')) {
        *mark = '"';
    }
    return copy;
}

void check_holds(const char *text, const char *part, bool wanted, const char *file, int line) {
    if (!text || (strstr(text, part) != NULL) != wanted) {
        fprintf(stderr, "%s\n", text ? text : "(no text)"); /* cmocka cuts long messages short. */
        fail_msg("%s:%d: the text above should %s \"%s\"", file, line, wanted ? "hold" : "lack",
                 part);
    }
}

int occurrences(const char *text, const char *part) {
    int count = 0;
    for (text = strstr(text, part); text; text = strstr(text + 1, part)) {
        count++;
    }
    return count;
}

TextArray parts_of(Arena *arena, const char *text, const char *separator) {
    TextArray parts = {0};
    while (*text) {
        const char *end = strstr(text, separator);
        size_t length = end ? (size_t)(end - text) : strlen(text);
        ARRAY_PUSH(arena, &parts, arena_strndup(arena, text, length));
        text += length + (end ? strlen(separator) : 0);
    }
    return parts;
}
