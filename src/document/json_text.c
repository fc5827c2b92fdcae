#include "document/json_text.h"

#include "base/string_builder.h"
#include "base/text.h"

#include <string.h>
#include <strings.h>

static bool is_called(const Json *member, const char *key) {
    char tidy[128];
    size_t length = strlen(member->key->text);
    if (length >= sizeof tidy) {
        return false;
    }
    text_tidy_into(tidy, member->key->text, length);
    return strcasecmp(tidy, key) == 0;
}

const Json *json_member(const Json *object, const char *key) {
    const Json *member = object && object->kind == JSON_OBJECT ? object->first : NULL;
    while (member && !is_called(member, key)) {
        member = member->next;
    }
    return member;
}

const Json *json_member_of(const Json *object, const char *key, JsonKind kind) {
    const Json *member = json_member(object, key);
    return member && member->kind == kind ? member : NULL;
}

const Json *json_first(const Json *container) {
    return container ? container->first : NULL;
}

const Json *json_item(const Json *container, int index) {
    const Json *item = index >= 0 ? json_first(container) : NULL;
    for (; item && index > 0; index--) {
        item = item->next;
    }
    return item;
}

int json_index(const Json *container, const Json *item) {
    int index = 0;
    for (const Json *other = container->first; other != item; other = other->next) {
        index++;
    }
    return index;
}

int json_start(const Json *item) {
    return item->key ? item->key->offset : item->offset;
}

const char *json_skip_comment(const char *at) {
    if (*at == '#' || strncmp(at, "//", 2) == 0) {
        return at + strcspn(at, "\n");
    }
    return strncmp(at, "/*", 2) == 0 ? strstr(at + 2, "*/") + 2 : at;
}

const char *json_skip_blanks(const char *at) {
    for (const char *before = NULL; at != before;) {
        before = at;
        at = json_skip_comment(text_skip_spaces(at));
    }
    return at;
}

static const char *skip_string(const char *at) {
    for (at++; *at != '"'; at++) {
        at += *at == '\\';
    }
    return at + 1;
}

/* What follows the bracket that closes a container. */
static const char *skip_container(const char *text, const Json *json) {
    const Json *last = json_item(json, json->count - 1);
    const char *at = json_skip_blanks(text + (last ? json_end(text, last) : json->offset + 1));
    return json_skip_blanks(at + (*at == ',')) + 1;
}

int json_end(const char *text, const Json *json) {
    switch (json->kind) {
    case JSON_STRING:
        return (int)(skip_string(text + json->offset) - text);
    case JSON_ARRAY:
    case JSON_OBJECT:
        return (int)(skip_container(text, json) - text);
    default:
        return json->offset + (int)strlen(json->text);
    }
}

const char *json_quote(Arena *arena, const char *text) {
    static const char plain[] = "\"\\\n\t\r";
    static const char letters[] = "\"\\ntr";
    Builder json = {.arena = arena};
    builder_add(&json, "\"");
    while (*text) {
        size_t length = strcspn(text, plain);
        builder_add_bytes(&json, text, length);
        text += length;
        if (*text) {
            builder_printf(&json, "\\%c", letters[strchr(plain, *text++) - plain]);
        }
    }
    builder_add(&json, "\"");
    return builder_text(&json);
}

const char *json_strings(Arena *arena, const char *const *texts, int count) {
    Builder json = {.arena = arena};
    for (int i = 0; i < count; i++) {
        builder_printf(&json, "%s%s", i > 0 ? ", " : "", json_quote(arena, texts[i]));
    }
    return arena_printf(arena, "[%s]", builder_text(&json));
}
