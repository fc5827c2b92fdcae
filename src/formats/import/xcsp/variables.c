/* Reads domains, declares variables, and writes both into the lesson. */
#include "formats/import/xcsp/internal.h"

#include "base/number.h"
#include "base/text.h"
#include "lesson/lesson_limits.h"

#include <inttypes.h>
#include <math.h>

enum { MAX_VALUES_INLINE = 4 };

static void reserve(Arena *arena, Values *values, int more) {
    ARRAY_RESERVE(arena, &values->numbers, more);
    names_reserve(&values->texts, arena, more);
}

static bool add_number(Arena *arena, Values *values, int64_t number) {
    ARRAY_PUSH(arena, &values->numbers, number);
    return names_add(&values->texts, arena,
                     arena_strdup(arena, text_of_integer(&(Digits){0}, number)));
}

/* Counts `more` values against the limits, before any memory is taken for them. */
static bool make_room(const Scan *start, const Values *values, uint64_t more) {
    if (more > (uint64_t)(MAX_DOMAIN_SIZE - values->texts.texts.count)) {
        return scan_fail(start, "this domain has more than %d values; make it smaller",
                         MAX_DOMAIN_SIZE);
    }
    start->xcsp->values_read += (int)more;
    return start->xcsp->values_read <= MAX_VALUES ||
           scan_fail(start,
                     "the domains have more than %d values in all; use fewer or smaller ones",
                     MAX_VALUES);
}

static bool read_range(Scan *scan, Values *values) {
    Scan start = *scan;
    int64_t low = 0;
    if (!scan_integer(scan, &low)) {
        return false;
    }
    int64_t high = low;
    if (scan_take(scan, "..") && !scan_integer(scan, &high)) {
        return false;
    }
    if (low > high) {
        return scan_fail(&start, "this range has no values; put the smaller number first");
    }
    if (!make_room(&start, values, (uint64_t)high - (uint64_t)low + 1)) {
        return false;
    }
    reserve(scan->xcsp->arena, values, (int)(high - low + 1));
    for (int64_t i = 0; i <= high - low; i++) {
        if (!add_number(scan->xcsp->arena, values, low + i)) {
            return scan_fail(&start, "%" PRId64 " is in this domain twice; remove one", low + i);
        }
    }
    return xcsp_spend(scan->xcsp, high - low + 1);
}

static bool read_symbol(Scan *scan, Values *values) {
    Scan start = *scan;
    Arena *arena = scan->xcsp->arena;
    const char *symbol = scan_at_integer(scan) ? "" : scan_word(scan);
    if (!*symbol) {
        return scan_unexpected(&start, "a symbol that starts with a letter");
    }
    if (utf8_length(symbol) > MAX_NAME_CHARACTERS) {
        return scan_fail(&start, "'%s' is longer than %d characters; shorten it",
                         text_brief(arena, symbol), MAX_NAME_CHARACTERS);
    }
    if (!make_room(&start, values, 1)) {
        return false;
    }
    names_add(&scan->xcsp->symbols, arena, symbol);
    return names_add(&values->texts, arena, symbol) ||
           scan_fail(&start, "'%s' is in this domain twice; remove one", text_brief(arena, symbol));
}

Values *xcsp_read_values(Xcsp *xcsp, const Xml *element, bool is_symbolic) {
    Values *values = ARENA_NEW(xcsp->arena, Values, 1);
    for (Scan scan = scan_of(xcsp, element); *scan.at;) {
        if (!is_symbolic && !scan_at_integer(&scan)) {
            scan_unexpected(&scan, "integers such as 1 3 5..9, or else type=\"symbolic\"");
            return NULL;
        }
        if (!(is_symbolic ? read_symbol(&scan, values) : read_range(&scan, values))) {
            return NULL;
        }
    }
    return values;
}

XcspVariable *xcsp_declare(Xcsp *xcsp, const char *name, Values *values) {
    xcsp->value_count += values->texts.texts.count;
    if (xcsp->variables.count == MAX_VARIABLES || xcsp->value_count > MAX_VALUES) {
        xcsp_fail(xcsp, xcsp->origin,
                  "this makes more than %d variables, or %d values in all; use a smaller problem",
                  MAX_VARIABLES, MAX_VALUES);
        return NULL;
    }
    const Numbers *numbers = &values->numbers;
    XcspTerm term = {.op = OP_VARIABLE, .variable = xcsp->variables.count, .text = name, .size = 1};
    term.has_words = numbers->count == 0;
    for (int a = 0; a < numbers->count; a++) {
        double number = (double)numbers->items[a];
        term.low = a == 0 ? number : fmin(term.low, number);
        term.high = a == 0 ? number : fmax(term.high, number);
    }
    XcspVariable *variable = ARENA_NEW(xcsp->writer->arena, XcspVariable, 1);
    *variable = (XcspVariable){.term = term, .values = values, .offset = xcsp->origin};
    values->user_count++;
    xcsp->variables.items[xcsp->variables.count++] = variable;
    return variable;
}

const char *xcsp_new_name(Xcsp *xcsp, const char *stem) {
    for (;;) {
        const char *name = arena_printf(xcsp->arena, "_%s%d", stem, ++xcsp->name_count);
        if (names_find(&xcsp->symbols, name) == NONE && names_find(&xcsp->ids, name) == NONE) {
            return name;
        }
    }
}

const XcspTerm *xcsp_add_variable(Xcsp *xcsp, const char *name, const char *label,
                                  Numbers numbers) {
    Arena *arena = xcsp->writer->arena;
    Values *values = ARENA_NEW(arena, Values, 1);
    reserve(arena, values, numbers.count);
    for (int a = 0; a < numbers.count; a++) {
        add_number(arena, values, numbers.items[a]);
    }
    XcspVariable *variable = xcsp_declare(xcsp, arena_strdup(arena, name), values);
    if (!variable) {
        return NULL;
    }
    variable->label = arena_strdup(arena, label);
    return &variable->term;
}

/* A domain that is shared is written once, under a name, unless it is short. */
static const char *domain_name(Xcsp *xcsp, const XcspVariable *variable) {
    Values *values = variable->values;
    LessonWriter *writer = xcsp->writer;
    int size = values->texts.texts.count;
    bool is_range = variable->term.high - variable->term.low + 1 == size;
    if (!values->name && values->user_count > 1 && size > MAX_VALUES_INLINE && !is_range) {
        values->name = arena_printf(xcsp->arena, "D%d", writer->entries[SECTION_DOMAINS].count + 1);
        write_domain(writer_member(writer, SECTION_DOMAINS, variable->offset, values->name),
                     &values->texts.texts);
    }
    return values->name;
}

void xcsp_write_variables(Xcsp *xcsp) {
    for (int x = 0; x < xcsp->variables.count; x++) {
        const XcspVariable *variable = xcsp->variables.items[x];
        const char *name = domain_name(xcsp, variable);
        Builder *json =
            writer_member(xcsp->writer, SECTION_VARIABLES, variable->offset, variable->term.text);
        builder_add(json, variable->label ? "{ \"domain\": " : "");
        if (name) {
            write_string(json, name);
        } else {
            write_domain(json, &variable->values->texts.texts);
        }
        if (variable->label) {
            builder_add(json, ", \"label\": ");
            write_string(json, variable->label);
            builder_add(json, " }");
        }
    }
}
