/* Lists as a table prints them: in full up to a limit, and then with a count of the rest.
 * A short item has no-break spaces. Strings belong to the arena given. */
#pragma once

#include "base/string_builder.h"
#include "narrate/phrases.h"
#include "replay/state.h"

enum { MAX_LIST_ITEMS = 200 };

typedef struct {
    Builder text;
    const char *separator;
    int most, count;
} ItemList;

ItemList items_start(Arena *arena, const char *separator, int most);
ItemList comma_list(Arena *arena); /* Its limit is MAX_LIST_ITEMS. */
void items_add(ItemList *list, const char *format, ...) PRINTF_LIKE(2, 3);

/* "a, b, and 12 more", or `otherwise` if there are no items. */
const char *items_text(const ItemList *list, const char *otherwise);

/* Every one of some ascending values of x, with long runs of numbers shortened: "1, 3, …, 20". */
const char *items_of_values(Arena *arena, const Problem *problem, int x, const IntArray *values);

/* "{1, 3}", or "∅". */
const char *items_of_domain(Arena *arena, const State *state, int x);
