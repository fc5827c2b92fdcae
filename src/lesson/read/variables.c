/* Reads "variables". */
#include "lesson/read/problem.h"

enum { KEY_DOMAIN, KEY_LABEL, KEY_AT, KEY_COUNT };
static const char *const keys[KEY_COUNT] = {"domain", "label", "at"};

/* Reads the label and position of the long form, if it is used. Returns the domain's JSON. */
static const Json *read_details(const Reader *reader, const Json *json, Variable *variable) {
    if (json->kind != JSON_OBJECT) {
        return json;
    }
    const Json *fields[KEY_COUNT];
    if (!read_fields(reader, json, keys, KEY_COUNT, fields) ||
        !read_line(reader, fields[KEY_LABEL], &variable->label) ||
        (fields[KEY_AT] && !read_position(reader, fields[KEY_AT], &variable->x, &variable->y))) {
        return NULL;
    }
    variable->has_position = fields[KEY_AT] != NULL;
    if (!fields[KEY_DOMAIN]) {
        fail_at(reader, json, "'%s' has no domain; add one, like \"domain\": \"1..5\"",
                brief(reader, variable->name));
    }
    return fields[KEY_DOMAIN];
}

static const char *read_new_name(const Reader *reader, const Json *member, Names *names) {
    if (names->texts.count == MAX_VARIABLES) {
        fail_at(reader, member->key, "there are more than %d variables; use fewer", MAX_VARIABLES);
        return NULL;
    }
    const char *name = read_name(reader, member->key);
    if (name && !names_add(names, reader->scratch, name)) {
        fail_at(reader, member->key, "there is already a variable '%s'; rename or remove one",
                brief(reader, name));
        return NULL;
    }
    return name ? arena_strdup(reader->arena, name) : NULL;
}

const Domain *read_variables(const Reader *reader, const Json *variables, DomainStore *store,
                             Problem *problem) {
    if (!expect_kind(reader, variables, JSON_OBJECT,
                     "each name with its domain, like {\"X\": \"1..5\", \"Y\": [1, 3]}")) {
        return NULL;
    }
    if (variables->count == 0) {
        fail_at(reader, variables, "there are no variables; add one, like \"X\": \"1..5\"");
        return NULL;
    }
    Domain *domain_of =
        ARENA_NEW(reader->scratch, Domain, min_int(variables->count, MAX_VARIABLES));
    Names names = {0};
    int value_count = 0;
    int turn = 0;
    for (const Json *member = variables->first; member; member = member->next) {
        Variable variable = {.name = read_new_name(reader, member, &names)};
        const Json *spelling = variable.name ? read_details(reader, member, &variable) : NULL;
        const Domain *domain = spelling ? read_domain(reader, spelling, store) : NULL;
        if (!domain || !source_goes_on(&reader->source, turn++)) {
            return NULL;
        }
        value_count += domain->size;
        if (value_count > MAX_VALUES) {
            refuse_value_count(reader, spelling->offset);
            return NULL;
        }
        variable.values = domain->values;
        variable.size = domain->size;
        domain_of[problem->variables.count] = *domain;
        ARRAY_PUSH(reader->arena, &problem->variables, variable);
    }
    return domain_of;
}
