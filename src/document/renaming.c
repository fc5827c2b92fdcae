#include "document/following.h"

#include "base/number.h"
#include "document/mentions.h"
#include "document/state.h"

#include <string.h>

static void add_holder(const Edit *edit, JsonArray *holders, const Json *json) {
    if (json && json->count > 0) {
        ARRAY_PUSH(edit->arena, holders, *json);
    }
}

JsonArray name_holders(const Edit *edit) {
    static const char *const places[] = {"rows", "columns", "slots", "regions"};
    JsonArray holders = {0};
    const Json *board = json_member(edit->root, "board");
    for (int i = 0; i < COUNT_OF(places); i++) {
        add_holder(edit, &holders, json_member(board, places[i]));
    }
    for (const Json *row = json_first(json_member(board, "cells")); row; row = row->next) {
        add_holder(edit, &holders, row);
    }
    const Json *results = json_member_of(edit->root, "expect", JSON_ARRAY);
    for (const Json *result = json_first(results); result; result = result->next) {
        add_holder(edit, &holders, json_member(result, "domains"));
    }
    add_holder(edit, &holders, json_member(json_member(edit->root, "expect"), "domains"));
    return holders;
}

static void set_string(Edit *edit, const Json *string, const char *text) {
    if (strcmp(string->text, text) != 0) {
        edit_replace(edit, string, json_quote(edit->arena, text));
    }
}

static void follow_in_holder(const Outline *before, const Outline *after, const Json *holder) {
    for (const Json *item = json_first(holder); item; item = item->next) {
        const Json *name = item->key ? item->key : item;
        int x = outline_find(before, name);
        if (x != NONE && outline_find(after, name) != x) {
            set_string(before->edit, name, variable_name(&after->problem, x));
        }
    }
}

static void follow_everywhere(Outline *before, Outline *after) {
    Edit *edit = before->edit;
    for (const Json *item = json_first(list_json(edit->root, LIST_CONSTRAINTS)); item;
         item = item->next) {
        const Json *formula = formula_json(item);
        if (formula) {
            set_string(edit, formula, formula_renamed(before, after, formula->text));
        }
        follow_in_holder(before, after, scope_json(item));
    }
    for (const Json *note = json_first(list_json(edit->root, LIST_NOTES)); note;
         note = note->next) {
        const Json *when = json_member_of(note, "when", JSON_STRING);
        if (when) {
            set_string(edit, when, moment_renamed(before, after, when));
        }
    }
    JsonArray holders = name_holders(edit);
    for (int i = 0; i < holders.count; i++) {
        follow_in_holder(before, after, &holders.items[i]);
    }
}

/* Gives back its known name to each variable whose new one another has too. That may take the
 * name that a third wanted, so it is repeated until it returns false. */
static bool hold_back_clashes(const Outline *outline, const char **names) {
    Arena *arena = outline->edit->arena;
    int count = outline->problem.variables.count;
    Names seen = {0};
    Names repeated = {0};
    for (int x = 0; x < count; x++) {
        if (!names_add(&seen, arena, names[x])) {
            names_add(&repeated, arena, names[x]);
        }
    }
    for (int x = 0; x < count; x++) {
        if (names_find(&repeated, names[x]) != NONE) {
            names[x] = variable_name(&outline->problem, x);
        }
    }
    return repeated.texts.count > 0;
}

/* No kind of quotation mark lets a formula spell some names that hold a backquote. */
static bool is_usable(const char *name) {
    return is_valid_name(name) && (!strchr(name, '`') || (name[1] && !strstr(name, "”")));
}

void follow_names(Edit *edit) {
    const Json *first = json_first(list_json(edit->root, LIST_VARIABLES));
    bool any = false;
    for (const Json *variable = first; variable && !any; variable = variable->next) {
        any = has_former_name(edit, variable);
    }
    if (!any) {
        return;
    }
    Outline *before = outline_read(edit);
    const char **names = ARENA_NEW(edit->arena, const char *, before->problem.variables.count);
    int x = 0;
    for (const Json *variable = first; variable; variable = variable->next, x++) {
        const char *typed = tidy_text(&edit->reader, variable->key);
        bool is_new = has_former_name(edit, variable) && is_usable(typed);
        names[x] = is_new ? typed : variable_name(&before->problem, x);
    }
    while (hold_back_clashes(before, names)) {
    }
    x = 0;
    for (const Json *variable = first; variable; variable = variable->next, x++) {
        if (has_former_name(edit, variable) &&
            strcmp(names[x], tidy_text(&edit->reader, variable->key)) == 0) {
            write_name(edit, variable, variable->key->text, NULL);
        }
    }
    if (edit->splices.count > 0) {
        follow_everywhere(before, outline_renamed(before, names));
    }
}

/* Of two variables with one name, it is the first that the lesson means. */
static bool owns_name(const Edit *edit, const Json *variable, const char *name) {
    const Json *owner = json_first(list_json(edit->root, LIST_VARIABLES));
    while (strcmp(known_name(edit, owner), name) != 0) {
        owner = owner->next;
    }
    return *name && owner == variable;
}

Edit *rename_variable(Edit *edit, const Json *variable, const char *name) {
    const char *known = known_name(edit, variable);
    write_name(edit, variable, name, owns_name(edit, variable, known) ? known : NULL);
    edit = edit_next(edit);
    follow_names(edit);
    return edit;
}
