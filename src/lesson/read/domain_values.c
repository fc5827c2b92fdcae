/* Reads the values of one domain: an array, a range, or a list in a string. */
#include "lesson/read/problem.h"

#include "lesson/json/scalars.h"

#include <inttypes.h>
#include <string.h>

/* A domain while it is being read. */
typedef struct {
    const Reader *reader;
    int values_before; /* In the other domains of the lesson. */
    ARRAY(Value) values;
    Names texts;
} DomainDraft;

/* One item of a domain, and where it is. Its exact offset is worked out only for a message. */
typedef struct {
    const char *text;
    const Json *json;
    int byte; /* Within json->text, or NONE if the item is the whole of it. */
} DomainItem;

static int offset_of(const Reader *reader, DomainItem item) {
    return item.byte == NONE ? item.json->offset
                             : json_offset_within(&reader->source, item.json, item.byte);
}

static bool refuse(const Reader *reader, DomainItem item, const char *reason) {
    return source_fail(&reader->source, offset_of(reader, item), "'%s' %s",
                       brief(reader, item.text), reason);
}

static bool value_from_item(const Reader *reader, DomainItem item, Value *value) {
    *value = (Value){.text = item.text};
    switch (text_to_integer(item.text, &value->number)) {
    case NUMERAL_INTEGER:
        value->is_number = true;
        if (!text_is_digit(*item.text) || strchr(item.text, '.')) {
            value->text =
                arena_strdup(reader->scratch, text_of_integer(&(Digits){0}, value->number));
        }
        return true;
    case NUMERAL_FRACTION:
        return refuse(reader, item, "is not an integer; use a smaller unit, so that all are whole");
    case NUMERAL_TOO_LARGE:
        return refuse(reader, item, "does not fit in 64 bits; use a smaller number");
    default:
        if (item.json->kind == JSON_NUMBER) {
            return refuse(reader, item,
                          "is not a plain integer; write out its digits, with no leading 0");
        }
        return is_valid_name(item.text) || refuse_name(reader, item.text, offset_of(reader, item));
    }
}

static bool expect_value(const Reader *reader, const Json *json) {
    return expect_text(reader, json, "an integer, or a word in quotes");
}

bool read_value(const Reader *reader, const Json *json, Value *value) {
    return expect_value(reader, json) &&
           value_from_item(reader, (DomainItem){tidy_text(reader, json), json, NONE}, value);
}

bool refuse_value_count(const Reader *reader, int offset) {
    return source_fail(&reader->source, offset,
                       "the domains have more than %d values in all; use fewer or smaller ones",
                       MAX_VALUES);
}

/* Counts `more` values against the limits, before any memory is taken for them. */
static bool make_room(DomainDraft *draft, DomainItem item, uint64_t more) {
    const Reader *reader = draft->reader;
    if (more > (uint64_t)(MAX_DOMAIN_SIZE - draft->values.count)) {
        return source_fail(&reader->source, offset_of(reader, item),
                           "this domain has more than %d values; make it smaller", MAX_DOMAIN_SIZE);
    }
    return draft->values_before + draft->values.count + (int)more <= MAX_VALUES ||
           refuse_value_count(reader, offset_of(reader, item));
}

static void reserve(DomainDraft *draft, int more) {
    ARRAY_RESERVE(draft->reader->arena, &draft->values, more);
    names_reserve(&draft->texts, draft->reader->scratch, more);
}

static bool add_value(DomainDraft *draft, DomainItem item, Value value) {
    const Reader *reader = draft->reader;
    value.text = arena_strdup(reader->arena, value.text);
    if (value.number < 0) {
        char *typeset = ARENA_NEW(reader->arena, char, strlen("−") + strlen(value.text));
        stpcpy(stpcpy(typeset, "−"), value.text + 1);
        value.typeset = typeset;
    }
    if (!names_add(&draft->texts, reader->scratch, value.text)) {
        item.text = value.text;
        return refuse(reader, item, "is in this domain twice; remove one");
    }
    ARRAY_PUSH(reader->arena, &draft->values, value);
    return true;
}

static bool add_range(DomainDraft *draft, DomainItem item, int64_t low, int64_t high) {
    if (low > high) {
        return refuse(draft->reader, item, "has no values; put the smaller number first");
    }
    if (!make_room(draft, item, (uint64_t)high - (uint64_t)low + 1)) {
        return false;
    }
    reserve(draft, (int)(high - low + 1));
    for (int64_t i = 0; i <= high - low; i++) {
        Digits digits;
        if (!add_value(draft, item,
                       (Value){.text = text_of_integer(&digits, low + i),
                               .is_number = true,
                               .number = low + i})) {
            return false;
        }
    }
    return true;
}

/* Whether `text` is two integers with `sign` between them. */
static bool is_pair(Arena *scratch, const char *text, const char *sign, int64_t *ends) {
    const char *middle = *text ? strstr(text + 1, sign) : NULL;
    if (!middle) {
        return false;
    }
    const char *low = text_tidy(scratch, text, (size_t)(middle - text));
    const char *high = text_skip_spaces(middle + strlen(sign));
    return text_to_integer(low, &ends[0]) == NUMERAL_INTEGER &&
           text_to_integer(high, &ends[1]) == NUMERAL_INTEGER;
}

/* Word processors turn three dots into one character. */
static bool is_range(Arena *scratch, const char *text, int64_t *ends) {
    return strpbrk(text, ".…") &&
           (is_pair(scratch, text, "...", ends) || is_pair(scratch, text, "..", ends) ||
            is_pair(scratch, text, "…", ends));
}

static bool has_only_figures(const char *text) {
    while (*text) {
        int32_t c = utf8_next(&text);
        if (c != 0x2013 && c != 0x2212 && !(c < 0x80 && strchr("0123456789 +-.:", c))) {
            return false;
        }
    }
    return true;
}

/* Text such as "1-5", "1 2 3" or "a..e" is surely not meant as a single word. */
static bool looks_like_several(const char *text) {
    int64_t number = 0;
    return (*text && has_only_figures(text) && text_to_integer(text, &number) == NUMERAL_NONE) ||
           strstr(text, "..") || strstr(text, "…") || strpbrk(text, ",;{}[]");
}

bool is_lone_word(const char *text) {
    int64_t number = 0;
    return *text && !looks_like_several(text) && text_to_integer(text, &number) == NUMERAL_NONE;
}

static bool refuse_several(const Reader *reader, DomainItem item) {
    static const char *const signs[] = {"-", "–", ":"};
    int64_t ends[2];
    for (int i = 0; i < COUNT_OF(signs); i++) {
        if (is_pair(reader->scratch, item.text, signs[i], ends)) {
            const char *reason =
                arena_printf(reader->scratch,
                             "is not a range; write it with two dots: \"%" PRId64 "..%" PRId64 "\"",
                             ends[0], ends[1]);
            return refuse(reader, item, reason);
        }
    }
    return refuse(reader, item, "is not a range or a list; write one like " DOMAIN_EXAMPLES);
}

static bool is_quoted(const char *text) {
    size_t length = strlen(text);
    return length >= 2 && (text[0] == '\'' || text[0] == '"') && text[length - 1] == text[0];
}

/* Adds a value or a range. A `suspect` item is refused, unless quotes show that it is one word. */
static bool add_item(DomainDraft *draft, DomainItem item, bool suspect) {
    Arena *scratch = draft->reader->scratch;
    int64_t ends[2];
    if (is_quoted(item.text)) {
        item.text = text_tidy(scratch, item.text + 1, strlen(item.text) - 2);
    } else if (is_range(scratch, item.text, ends)) {
        return add_range(draft, item, ends[0], ends[1]);
    } else if (suspect) {
        return refuse_several(draft->reader, item);
    }
    Value value;
    return value_from_item(draft->reader, item, &value) && make_room(draft, item, 1) &&
           add_value(draft, item, value);
}

static bool add_array(DomainDraft *draft, const Json *array) {
    reserve(draft, min_int(array->count, MAX_DOMAIN_SIZE));
    for (const Json *json = array->first; json; json = json->next) {
        DomainItem item = {tidy_text(draft->reader, json), json, NONE};
        int64_t ends[2];
        /* Among other words "9-10" is a time slot, but ["1-5"] and ["a, b"] are slips. */
        bool suspect = array->count == 1 && (strchr(item.text, ',') ||
                                             is_pair(draft->reader->scratch, item.text, "-", ends));
        if (!expect_value(draft->reader, json) || !add_item(draft, item, suspect)) {
            return false;
        }
    }
    return true;
}

/* Adds "1..5", "1, 2, 3" or "{red, green}". */
static bool add_listed(DomainDraft *draft, const Json *string) {
    Arena *scratch = draft->reader->scratch;
    const char *at = text_skip_spaces(string->text);
    const char *end = strrchr(at, '}');
    if (*at == '{' && end && !*text_skip_spaces(end + 1)) {
        at = text_skip_spaces(at + 1);
    } else {
        end = strchr(at, '\0');
    }
    bool has_commas = strchr(at, ',') != NULL;
    while (at < end) {
        const char *comma = memchr(at, ',', (size_t)(end - at));
        const char *text = text_tidy(scratch, at, (size_t)((comma ? comma : end) - at));
        bool suspect = looks_like_several(text) || (!has_commas && strchr(text, ' '));
        if (!add_item(draft, (DomainItem){text, string, (int)(at - string->text)}, suspect)) {
            return false;
        }
        at = comma ? text_skip_spaces(comma + 1) : end;
    }
    return true;
}

const Domain *read_values(const Reader *reader, const Json *json, int values_before) {
    DomainDraft draft = {.reader = reader, .values_before = values_before};
    if (!(json->kind == JSON_ARRAY ? add_array(&draft, json) : add_listed(&draft, json))) {
        return NULL;
    }
    if (draft.values.count == 0) {
        fail_at(reader, json, "this domain is empty; give it a value");
        return NULL;
    }
    Domain *domain = ARENA_NEW(reader->scratch, Domain, 1);
    *domain = (Domain){draft.values.items, draft.values.count, draft.texts};
    return domain;
}
