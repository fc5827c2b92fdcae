#include "host/web/cjson/cJSON.h"

#include "base/string_builder.h"
#include "lesson/json/json.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static cJSON *create(StoredKind kind, const char *text, double number) {
    Arena *arena = arena_create();
    cJSON *item = ARENA_NEW(arena, cJSON, 1);
    *item =
        (cJSON){.arena = arena, .kind = kind, .text = arena_strdup(arena, text), .number = number};
    return item;
}

cJSON *cJSON_AddItemToObject(cJSON *object, const char *key, cJSON *item) {
    item->string = arena_strdup(item->arena, key);
    *(object->last ? &object->last->next : &object->child) = item;
    object->last = item;
    return item;
}

static cJSON *convert(const Json *json) {
    static const StoredKind kinds[] = {
        [JSON_NULL] = STORED_NULL,     [JSON_BOOLEAN] = STORED_BOOL, [JSON_NUMBER] = STORED_NUMBER,
        [JSON_STRING] = STORED_STRING, [JSON_ARRAY] = STORED_ARRAY,  [JSON_OBJECT] = STORED_OBJECT};
    double number =
        json->kind == JSON_NUMBER ? strtod(json->text, NULL) : strcmp(json->text, "true") == 0;
    cJSON *item = create(kinds[json->kind], json->text, number);
    for (const Json *part = json->first; part; part = part->next) {
        cJSON_AddItemToObject(item, part->key ? part->key->text : "", convert(part));
    }
    return item;
}

cJSON *cJSON_ParseWithLength(const char *text, size_t length) {
    Arena *scratch = arena_create();
    Diagnostic unused;
    Source source = {.name = "", .text = arena_strndup(scratch, text, length), .error = &unused};
    const Json *json = json_parse(&source, scratch);
    cJSON *root = json ? convert(json) : NULL;
    arena_destroy(scratch);
    return root;
}

/* The whole text is read, so nothing is ever left over. */
cJSON *cJSON_ParseWithOpts(const char *text, const char **rest, bool must_end) {
    (void)must_end;
    if (rest) {
        *rest = "";
    }
    return cJSON_ParseWithLength(text, strlen(text));
}

void cJSON_Delete(cJSON *item) {
    while (item) {
        cJSON *next = item->next;
        cJSON_Delete(item->child);
        arena_destroy(item->arena);
        item = next;
    }
}

cJSON *cJSON_GetObjectItem(const cJSON *object, const char *key) {
    cJSON *item = cJSON_IsObject(object) ? object->child : NULL;
    while (item && strcmp(item->string, key) != 0) {
        item = item->next;
    }
    return item;
}

double cJSON_GetNumberValue(const cJSON *item) {
    return item && item->kind == STORED_NUMBER ? item->number : (double)NAN;
}

char *cJSON_GetStringValue(const cJSON *item) {
    return item && item->kind == STORED_STRING ? item->text : NULL;
}

bool cJSON_IsBool(const cJSON *item) {
    return item && item->kind == STORED_BOOL;
}

bool cJSON_IsTrue(const cJSON *item) {
    return cJSON_IsBool(item) && item->number != 0;
}

bool cJSON_IsObject(const cJSON *item) {
    return item && item->kind == STORED_OBJECT;
}

cJSON *cJSON_CreateObject(void) {
    return create(STORED_OBJECT, "", 0);
}

cJSON *cJSON_CreateStringArray(const char *const *texts, int count) {
    cJSON *array = create(STORED_ARRAY, "", 0);
    for (int i = 0; i < count; i++) {
        cJSON_AddStringToObject(array, "", texts[i]);
    }
    return array;
}

cJSON *cJSON_AddObjectToObject(cJSON *object, const char *key) {
    return cJSON_AddItemToObject(object, key, cJSON_CreateObject());
}

cJSON *cJSON_AddBoolToObject(cJSON *object, const char *key, bool value) {
    return cJSON_AddItemToObject(object, key, create(STORED_BOOL, value ? "true" : "false", value));
}

cJSON *cJSON_AddNumberToObject(cJSON *object, const char *key, double number) {
    return cJSON_AddItemToObject(object, key, create(STORED_NUMBER, "", number));
}

cJSON *cJSON_AddStringToObject(cJSON *object, const char *key, const char *text) {
    return cJSON_AddItemToObject(object, key, create(STORED_STRING, text, 0));
}

static void print_string(Builder *out, const char *text) {
    builder_add(out, "\"");
    for (; *text; text++) {
        bool is_plain = (unsigned char)*text >= ' ' && *text != '"' && *text != '\\';
        builder_printf(out, is_plain ? "%c" : "\\u%04x", *text);
    }
    builder_add(out, "\"");
}

static void print_item(Builder *out, const cJSON *item) {
    bool is_object = item->kind == STORED_OBJECT;
    if (item->kind == STORED_STRING) {
        print_string(out, item->text);
    } else if (item->kind == STORED_NUMBER) {
        builder_printf(out, "%.15g", item->number);
    } else if (is_object || item->kind == STORED_ARRAY) {
        builder_add(out, is_object ? "{" : "[");
        for (const cJSON *part = item->child; part; part = part->next) {
            if (is_object) {
                print_string(out, part->string);
                builder_add(out, ": ");
            }
            print_item(out, part);
            builder_add(out, part->next ? ",\n" : "");
        }
        builder_add(out, is_object ? "}" : "]");
    } else {
        builder_add(out, item->text);
    }
}

char *cJSON_Print(const cJSON *item) {
    Builder out = {.arena = arena_create()};
    print_item(&out, item);
    char *text = strdup(builder_text(&out));
    arena_destroy(out.arena);
    return text;
}

void cJSON_free(void *text) {
    free(text);
}
