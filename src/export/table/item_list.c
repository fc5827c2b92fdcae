#include "export/table/item_list.h"

#include "base/utf8.h"

enum { MIN_SHORTENED_RUN = 11, MAX_UNBROKEN_LENGTH = 18 };

/* A short item is kept on one line, by no-break spaces. */
static void add_item(Builder *text, const char *item) {
    bool tied = utf8_length(item) <= MAX_UNBROKEN_LENGTH;
    for (; *item; item++) {
        if (tied && *item == ' ') {
            builder_add(text, "\u00a0");
        } else {
            builder_add_bytes(text, item, 1);
        }
    }
}

ItemList items_start(Arena *arena, const char *separator, int most) {
    return (ItemList){.text.arena = arena, .separator = separator, .most = most};
}

ItemList comma_list(Arena *arena) {
    return items_start(arena, ", ", MAX_LIST_ITEMS);
}

void items_add(ItemList *list, const char *format, ...) {
    if (list->count++ >= list->most) {
        return;
    }
    builder_add(&list->text, list->count > 1 ? list->separator : "");
    va_list arguments;
    va_start(arguments, format);
    add_item(&list->text, arena_vprintf(list->text.arena, format, arguments));
    va_end(arguments);
}

const char *items_text(const ItemList *list, const char *otherwise) {
    if (list->count <= list->most) {
        return list->count == 0 ? otherwise : builder_text(&list->text);
    }
    Arena *arena = list->text.arena;
    return arena_printf(arena, "%s%sand %s more", builder_text(&list->text), list->separator,
                        phrase_number(arena, list->count - list->most));
}

static bool is_next_number(Value low, Value high) {
    return low.is_number && high.is_number && low.number < high.number &&
           low.number + 1 == high.number;
}

const char *items_of_values(Arena *arena, const Problem *problem, int x, const IntArray *values) {
    const Value *all = problem->variables.items[x].values;
    const int *listed = values->items;
    ItemList list = items_start(arena, ", ", values->count);
    for (int i = 0; i < values->count; i++) {
        int end = i + 1;
        while (end < values->count && is_next_number(all[listed[end - 1]], all[listed[end]])) {
            end++;
        }
        items_add(&list, "%s", value_text(problem, x, listed[i]));
        if (end - i >= MIN_SHORTENED_RUN) {
            i = end - 1;
            items_add(&list, "…, %s", value_text(problem, x, listed[i]));
        }
    }
    return items_text(&list, "");
}

const char *items_of_domain(Arena *arena, const State *state, int x) {
    IntArray left = state_values(state, x, state->position, arena);
    return left.count == 0
               ? "∅"
               : arena_printf(arena, "{%s}", items_of_values(arena, state->problem, x, &left));
}
