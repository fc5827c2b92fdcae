#include "lesson/read_teaching.h"

#include "engine/search/heuristics.h"

enum { KEY_METHOD, KEY_VARIABLE_ORDER, KEY_VALUE_ORDER, KEY_PREPROCESS, KEY_SOLUTIONS, KEY_COUNT };
static const char *const keys[KEY_COUNT] = {"method", "variable_order", "value_order", "preprocess",
                                            "solutions"};

static bool read_method(const Reader *reader, const Json *json, RunOptions *options) {
    MethodList searches = methods_where(is_search);
    const char *words[1 + METHOD_COUNT] = {BY_HAND.id};
    for (int i = 0; i < searches.count; i++) {
        words[1 + i] = searches.items[i]->id;
    }
    int word = 1 + method_place(&searches, options->search);
    bool read = read_keyword(reader, json, "search method", words, 1 + searches.count, &word);
    options->search = word == 0 ? NULL : searches.items[word - 1];
    return read;
}

static bool read_variable_order(const Reader *reader, const Json *json, RunOptions *options) {
    const char *words[VARIABLE_ORDER_COUNT];
    for (VariableOrder order = 0; order < VARIABLE_ORDER_COUNT; order++) {
        words[order] = variable_order_name(order);
    }
    int order = (int)options->variable_order;
    bool read = read_keyword(reader, json, "variable order", words, VARIABLE_ORDER_COUNT, &order);
    options->variable_order = (VariableOrder)order;
    return read;
}

static bool read_value_order(const Reader *reader, const Json *json, RunOptions *options) {
    const char *words[VALUE_ORDER_COUNT];
    for (ValueOrder order = 0; order < VALUE_ORDER_COUNT; order++) {
        words[order] = value_order_name(order);
    }
    int order = (int)options->value_order;
    bool read = read_keyword(reader, json, "value order", words, VALUE_ORDER_COUNT, &order);
    options->value_order = (ValueOrder)order;
    return read;
}

static bool read_goal(const Reader *reader, const Json *json, RunOptions *options) {
    static const char *const words[] = {"first", "all"};
    int all = options->all_solutions;
    bool read = read_keyword(reader, json, "choice of solutions", words, COUNT_OF(words), &all);
    options->all_solutions = all != 0;
    return read;
}

/* A key that would change nothing is a misunderstanding, and so a fault. */
static bool check_keys_apply(const Source *source, const Json *object, const Json *const *fields,
                             RunOptions options) {
    if (options.search == NULL && !fields[KEY_METHOD]) {
        return source_fail(source, object->offset,
                           "this search has no \"method\"; add one, like \"method\": \"mac\"");
    }
    for (int key = KEY_METHOD + 1; key < KEY_COUNT && options.search == NULL; key++) {
        if (fields[key]) {
            return source_fail(source, fields[key]->key->offset,
                               "\"%s\" needs a search; remove it, or choose another \"method\"",
                               keys[key]);
        }
    }
    if (fields[KEY_PREPROCESS] && options.preprocess && maintains_consistency(options)) {
        return source_fail(source, fields[KEY_PREPROCESS]->key->offset,
                           "\"%s\" always starts with arc consistency; remove \"preprocess\"",
                           options.search->id);
    }
    return true;
}

bool read_search(const Reader *reader, const Json *json, RunOptions *options) {
    if (json->kind == JSON_STRING) {
        return read_method(reader, json, options);
    }
    const Json *fields[KEY_COUNT];
    return expect_kind(reader, json, JSON_OBJECT,
                       "a search, like \"mac\" or {\"method\": \"fc\", \"solutions\": \"all\"}") &&
           read_fields(reader, json, keys, KEY_COUNT, fields) &&
           read_method(reader, fields[KEY_METHOD], options) &&
           read_variable_order(reader, fields[KEY_VARIABLE_ORDER], options) &&
           read_value_order(reader, fields[KEY_VALUE_ORDER], options) &&
           read_boolean(reader, fields[KEY_PREPROCESS], &options->preprocess) &&
           read_goal(reader, fields[KEY_SOLUTIONS], options) &&
           check_keys_apply(&reader->source, json, fields, *options);
}
