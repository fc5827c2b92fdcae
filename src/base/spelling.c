#include "base/spelling.h"

#include "base/number.h"
#include "base/string_builder.h"
#include "base/text.h"
#include "base/utf8.h"

#include <stdlib.h>

/* The first two limits keep the search quick among very long or very many names. */
enum { MAX_LETTERS = 32, MAX_COMPARED = 100000, MAX_EDITS = 3, MAX_LISTED = 10, LIST_BYTES = 120 };

typedef struct {
    int32_t letters[MAX_LETTERS];
    int length;
} Letters;

static Letters lower_case(const char *text) {
    Letters spelling = {0};
    while (*text && spelling.length < MAX_LETTERS) {
        int32_t letter = utf8_next(&text);
        spelling.letters[spelling.length++] =
            letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
    }
    return spelling;
}

/* The edit distance between a from letter i and b from letter j, or else some number over `most`.
 * An edit adds, drops or changes a letter, or swaps two neighbours. */
static int edit_distance(const Letters *a, int i, const Letters *b, int j, int most) {
    while (i < a->length && j < b->length && a->letters[i] == b->letters[j]) {
        i++;
        j++;
    }
    int gap = abs((a->length - i) - (b->length - j));
    if (i == a->length || j == b->length || gap > most) {
        return gap;
    }
    if (most == 0) {
        return 1;
    }
    int rest = edit_distance(a, i + 1, b, j + 1, most - 1);
    rest = min_int(rest, edit_distance(a, i + 1, b, j, most - 1));
    rest = min_int(rest, edit_distance(a, i, b, j + 1, most - 1));
    if (i + 1 < a->length && j + 1 < b->length && a->letters[i] == b->letters[j + 1] &&
        a->letters[i + 1] == b->letters[j]) {
        rest = min_int(rest, edit_distance(a, i + 2, b, j + 2, most - 1));
    }
    return rest + 1;
}

const char *spelling_nearest(const char *typed, const char *const *choices, int count) {
    Letters wanted = lower_case(typed);
    /* A name of one letter is one edit from every other such name, so it is allowed none. */
    int allowed = min_int((wanted.length + 1) / 3, MAX_EDITS);
    const char *nearest = NULL;
    for (int i = 0; i < min_int(count, MAX_COMPARED) && allowed >= 0; i++) {
        Letters choice = lower_case(choices[i]);
        int edits = edit_distance(&wanted, 0, &choice, 0, allowed);
        if (edits <= allowed) {
            nearest = choices[i];
            allowed = edits - 1;
        }
    }
    return nearest;
}

const char *spelling_advice(Arena *arena, const char *typed, const char *const *choices,
                            int count) {
    const char *nearest = spelling_nearest(typed, choices, count);
    if (nearest) {
        return arena_printf(arena, "did you mean '%s'?", text_brief(arena, nearest));
    }
    Builder advice = {.arena = arena};
    builder_add(&advice, count == 1 ? "use " : "use one of ");
    for (int i = 0; i < count; i++) {
        builder_add(&advice, i > 0 ? ", " : "");
        if (i == MAX_LISTED || advice.length > LIST_BYTES) {
            builder_add(&advice, "…");
            break;
        }
        builder_add(&advice, text_brief(arena, choices[i]));
    }
    return builder_text(&advice);
}
