/* The schema must have exactly the keys and choices that the reader has. */
#include "base/platform.h"
#include "document/json_text.h"
#include "engine/search/value_order.h"
#include "lesson/read/notes_and_claims.h"
#include "support/lesson_strings.h"
#include "support/methods.h"
#include "support/temp_folder.h"

#include <stdlib.h>
#include <string.h>

static const Json *read_schema(Arena *arena) {
    Diagnostic error;
    const Json *schema = json_parse(
        &(Source){
            .name = "", .text = source_file(arena, "assets/lesson.schema.json"), .error = &error},
        arena);
    assert_non_null(schema);
    return schema;
}

static int by_text(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static const char *sorted(Arena *arena, TextArray texts) {
    if (texts.items) {
        qsort(texts.items, (size_t)texts.count, sizeof *texts.items, by_text);
    }
    return json_strings(arena, texts.items, texts.count);
}

/* The keys of each object that the schema closes to others. */
static void gather_objects(Arena *arena, const Json *json, TextArray *objects) {
    if (json_member_of(json, "additionalProperties", JSON_BOOLEAN)) {
        TextArray keys = {0};
        for (const Json *key = json_first(json_member(json, "properties")); key; key = key->next) {
            assert_non_null(json_member(key, "description"));
            ARRAY_PUSH(arena, &keys, key->key->text);
        }
        ARRAY_PUSH(arena, objects, sorted(arena, keys));
    }
    for (const Json *item = json->first; item; item = item->next) {
        gather_objects(arena, item, objects);
    }
}

/* The strings of the C array called `name`. */
static const char *array_in(Arena *arena, const char *code, const char *name) {
    const char *start = strstr(code, arena_printf(arena, "char *const %s[", name));
    assert_non_null(start);
    const char *array = arena_strndup(arena, start, strcspn(start, ";"));
    TextArray keys = {0};
    if (strstr(array, "COMMON_BOARD_KEYS")) {
        const char *macro = strstr(source_file(arena, "src/lesson/boards/board_fields.h"),
                                   "#define COMMON_BOARD_KEYS");
        array = arena_printf(arena, "%s%.*s", array, (int)strcspn(macro, "\n"), macro);
    }
    for (const char *at = strchr(array, '"'); at; at = strchr(at + 1, '"')) {
        size_t length = strcspn(++at, "\"");
        ARRAY_PUSH(arena, &keys, arena_strndup(arena, at, length));
        at += length;
    }
    return sorted(arena, keys);
}

/* Every object of a lesson is read by read_fields, whose third argument lists its keys. */
static void gather_readers(Arena *arena, const char *folder, TextArray *objects) {
    Folder files;
    assert_true(platform_list_folder(arena, arena_printf(arena, SOURCE_DIR "/%s", folder), &files));
    for (int i = 0; i < files.count; i++) {
        const char *name = files.items[i].name;
        bool calls = strstr(name, ".c") && strcmp(name, "reader.c") != 0;
        const char *code =
            calls ? source_file(arena, arena_printf(arena, "%s/%s", folder, name)) : "";
        for (const char *at = strstr(code, "read_fields("); at; at = strstr(at, "read_fields(")) {
            at = strchr(strchr(at, ',') + 1, ',') + 1;
            at += strspn(at, " \n");
            ARRAY_PUSH(arena, objects,
                       array_in(arena, code, arena_strndup(arena, at, strcspn(at, ","))));
        }
    }
}

static void assert_all_among(const TextArray *some, const TextArray *others, const char *whose) {
    for (int i = 0; i < some->count; i++) {
        bool found = false;
        for (int j = 0; j < others->count; j++) {
            found = found || strcmp(some->items[i], others->items[j]) == 0;
        }
        if (!found) {
            fail_msg("only the %s has an object with the keys %s", whose, some->items[i]);
        }
    }
}

FOLDER_TEST(the_keys_are_the_readers) {
    TextArray described = {0};
    TextArray read = {0};
    gather_objects(temp->arena, read_schema(temp->arena), &described);
    gather_readers(temp->arena, "src/lesson", &read);
    gather_readers(temp->arena, "src/lesson/read", &read);
    gather_readers(temp->arena, "src/lesson/boards", &read);
    assert_true(read.count >= 13);
    assert_all_among(&read, &described, "reader");
    assert_all_among(&described, &read, "schema");
}

FOLDER_TEST(the_choices_are_the_engines) {
    Arena *arena = temp->arena;
    TextArray lists[4] = {0};
    for (int i = 0; i < algorithm_count(); i++) {
        ARRAY_PUSH(arena, &lists[0], algorithm_at(i)->id);
    }
    for (int number = 0; number <= search_count(); number++) {
        ARRAY_PUSH(arena, &lists[1],
                   search_method((RunOptions){.search = search_or_none(number)})->id);
    }
    for (VariableOrder order = 0; order < VARIABLE_ORDER_COUNT; order++) {
        ARRAY_PUSH(arena, &lists[2], variable_order_name(order));
    }
    for (ValueOrder order = 0; order < VALUE_ORDER_COUNT; order++) {
        ARRAY_PUSH(arena, &lists[3], value_order_name(order));
    }
    const char *schema = source_file(arena, "assets/lesson.schema.json");
    for (int i = 0; i < COUNT_OF(lists); i++) {
        assert_holds(schema, arena_printf(arena, "\"enum\": %s",
                                          json_strings(arena, lists[i].items, lists[i].count)));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        in_temp_folder(the_keys_are_the_readers),
        in_temp_folder(the_choices_are_the_engines),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
