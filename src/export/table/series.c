#include "export/table/series.h"

#include "base/utf8.h"
#include "narrate/phrases.h"

enum { SHORTEST_RUN = 11, LONGEST_TIED = 18 };

/* A short item is kept on one line, by no-break spaces. */
static void add_item(Builder *text, const char *item) {
    bool tied = utf8_length(item) <= LONGEST_TIED;
    for (; *item; item++) {
        if (tied && *item == ' ') {
            builder_add(text, "\u00a0");
        } else {
            builder_add_bytes(text, item, 1);
        }
    }
}

ItemSeries items_start(Arena *arena, const char *separator, int most) {
    return (ItemSeries){.text.arena = arena, .separator = separator, .most = most};
}

void items_add(ItemSeries *series, const char *format, ...) {
    if (series->count++ >= series->most) {
        return;
    }
    builder_add(&series->text, series->count > 1 ? series->separator : "");
    va_list arguments;
    va_start(arguments, format);
    add_item(&series->text, arena_vprintf(series->text.arena, format, arguments));
    va_end(arguments);
}

const char *items_text(const ItemSeries *series, const char *otherwise) {
    if (series->count <= series->most) {
        return series->count == 0 ? otherwise : builder_text(&series->text);
    }
    Arena *arena = series->text.arena;
    return arena_printf(arena, "%s%sand %s more", builder_text(&series->text), series->separator,
                        phrase_number(arena, series->count - series->most));
}

static bool is_next_number(Value low, Value high) {
    return low.is_number && high.is_number && low.number < high.number &&
           low.number + 1 == high.number;
}

const char *items_of_values(Arena *arena, const Problem *problem, int x, const IntArray *values) {
    const Value *all = problem->variables.items[x].values;
    const int *listed = values->items;
    ItemSeries series = items_start(arena, ", ", values->count);
    for (int i = 0; i < values->count; i++) {
        int end = i + 1;
        while (end < values->count && is_next_number(all[listed[end - 1]], all[listed[end]])) {
            end++;
        }
        items_add(&series, "%s", value_text(problem, x, listed[i]));
        if (end - i >= SHORTEST_RUN) {
            i = end - 1;
            items_add(&series, "…, %s", value_text(problem, x, listed[i]));
        }
    }
    return items_text(&series, "");
}

const char *items_of_domain(Arena *arena, const State *state, int x) {
    IntArray left = state_values(state, x, state->position, arena);
    return left.count == 0
               ? "∅"
               : arena_printf(arena, "{%s}", items_of_values(arena, state->problem, x, &left));
}
