#include "lesson/boards/board_fields.h"

int place_variable(const BoardContext *context, const Json *name) {
    const Reader *reader = context->reader;
    if (!expect_text(reader, name, "a variable's name")) {
        return NONE;
    }
    const char *text = tidy_text(reader, name);
    int x = find_variable(context->lookup, text);
    if (x == NONE) {
        refuse_variable(context->lookup, text, name->offset);
        return NONE;
    }
    if (context->places[x]) {
        fail_at(reader, name,
                "'%s' is already on the board, on line %d; give each variable one place",
                brief(reader, text), source_line(&reader->source, context->places[x]->offset));
        return NONE;
    }
    context->places[x] = name;
    return x;
}

bool require_field(const Reader *reader, const Json *object, const Json *field, const char *key,
                   const char *example) {
    if (!field) {
        fail_at(reader, object, "\"%s\" is missing; add it, like \"%s\": %s", key, key, example);
    }
    return field != NULL;
}

bool read_count(const Reader *reader, const Json *member, int most, int *count) {
    int64_t number = 0;
    if (text_to_integer(tidy_text(reader, member), &number) != NUMERAL_INTEGER || number < 1 ||
        number > most) {
        return fail_at(reader, member, "\"%s\" cannot be this; write a whole number from 1 to %d",
                       tidy_text(reader, member->key), most);
    }
    *count = (int)number;
    return true;
}

int read_choice(const Reader *reader, const Json *member, const char *const *words, int count) {
    const char *wanted = arena_printf(reader->scratch, "a word, like \"%s\"", words[0]);
    int index = NONE;
    if (expect_kind(reader, member, JSON_STRING, wanted)) {
        read_keyword(reader, member, tidy_text(reader, member->key), words, count, &index);
    }
    return index;
}
