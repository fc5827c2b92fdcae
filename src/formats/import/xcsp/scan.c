/* Reads the words and numbers of an element, checks its attributes, and reports faults. */
#include "formats/import/xcsp/internal.h"

#include "base/number.h"
#include "base/text.h"
#include "base/utf8.h"
#include "lesson/lesson_limits.h"

#include <string.h>

enum { STEPS_BETWEEN_FREES = 1000 };

bool xcsp_fail(const Xcsp *xcsp, int offset, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(xcsp->arena, format, arguments);
    va_end(arguments);
    return source_fail(xcsp->source, offset, "%s", message);
}

bool scan_fail(const Scan *scan, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(scan->xcsp->arena, format, arguments);
    va_end(arguments);
    return source_fail(scan->xcsp->source, xml_offset(scan->element, scan->at), "%s", message);
}

bool xcsp_spend(Xcsp *xcsp, int64_t steps) {
    xcsp->work += steps;
    return xcsp->work <= MAX_XCSP_STEPS ||
           xcsp_fail(xcsp, xcsp->origin,
                     "written out in full, the problem has more than %d parts by this point; use a "
                     "smaller one",
                     MAX_XCSP_STEPS);
}

void xcsp_free_terms(Xcsp *xcsp) {
    if (xcsp->work - xcsp->work_at_freeing >= STEPS_BETWEEN_FREES) {
        xcsp->work_at_freeing = xcsp->work;
        arena_destroy(xcsp->arena);
        xcsp->arena = arena_create();
        xcsp->maker->arena = xcsp->arena;
    }
}

bool xcsp_check_attributes(const Xcsp *xcsp, const Xml *element, const char *allowed) {
    for (const char **pair = element->attributes; *pair; pair += 2) {
        if (!xml_name_among(pair[0], "id class note xmlns") && !strchr(pair[0], ':') &&
            !xml_name_among(pair[0], allowed)) {
            return xcsp_fail(xcsp, element->offset,
                             "%s=\"%s\" is not supported on <%s>; state the problem without it",
                             text_brief(xcsp->arena, pair[0]), text_brief(xcsp->arena, pair[1]),
                             element->name);
        }
    }
    const char *alias = xml_attribute(element, "as");
    const Names *ids = &xcsp->element_ids;
    if (alias && (names_find(ids, alias) == NONE ||
                  xcsp->elements.items[names_find(ids, alias)].offset >= element->offset)) {
        return xcsp_fail(xcsp, element->offset,
                         "nothing before this has the id '%s'; correct as=\"…\"",
                         text_brief(xcsp->arena, alias));
    }
    return !alias || (!element->first && !*text_skip_spaces(xml_text(element))) ||
           xcsp_fail(xcsp, element->offset, "this has both as=\"…\" and content; remove one");
}

bool xcsp_check_parts(const Xcsp *xcsp, const Xml *element, const char *single,
                      const char *repeated) {
    bool ok = xcsp_check_attributes(xcsp, element, "") &&
              (!element->first || xml_check_children(xcsp->source, element, single, repeated));
    for (const Xml *part = element->first; ok && part; part = part->next) {
        ok = xcsp_check_attributes(xcsp, part, "as") &&
             xml_check_children(xcsp->source, part, "", "");
    }
    return ok;
}

const Xml *xcsp_content(const Xcsp *xcsp, const Xml *element) {
    const char *alias = xml_attribute(element, "as");
    int known = alias ? names_find(&xcsp->element_ids, alias) : NONE;
    return known == NONE ? element : &xcsp->elements.items[known];
}

const Xml *xcsp_require(const Xcsp *xcsp, const Xml *element, const char *part) {
    const Xml *child = xml_child(element, part);
    if (!child) {
        xcsp_fail(xcsp, element->offset, "this <%s> has no <%s>; add one", element->name, part);
    }
    return child;
}

Scan scan_of(Xcsp *xcsp, const Xml *element) {
    const Xml *content = xcsp_content(xcsp, element);
    xcsp->work += (int64_t)content->text.length / BYTES_IN_A_STEP;
    return (Scan){xcsp, content, text_skip_spaces(xml_text(content))};
}

Scan scan_attribute(Xcsp *xcsp, const Xml *element, const char *name) {
    const char *text = xml_attribute(element, name);
    Xml *place = ARENA_NEW(xcsp->arena, Xml, 1); /* It has no text, so faults are at its start. */
    place->offset = element->offset;
    return (Scan){xcsp, place, text ? text : ""};
}

bool scan_take(Scan *scan, const char *text) {
    bool found = text_take(&scan->at, text);
    scan->at = text_skip_spaces(scan->at);
    return found;
}

/* Symbols such as red-yellow are in use, though the format allows only identifiers. */
static const char *end_of_word(const char *start) {
    for (const char *end = start;;) {
        const char *next = end;
        int32_t c = utf8_next(&next);
        bool fits = c < 0x80 ? text_is_word_byte(c) || (c == '-' && end > start)
                             : !text_is_space(c) && !text_is_control(c);
        if (!fits) {
            return end;
        }
        end = next;
    }
}

const char *scan_word(Scan *scan) {
    const char *start = scan->at;
    const char *end = end_of_word(start);
    scan->at = text_skip_spaces(end);
    return text_tidy(scan->xcsp->arena, start, (size_t)(end - start));
}

bool scan_unexpected(const Scan *scan, const char *wanted) {
    const char *end = end_of_word(scan->at + (*scan->at == '+' || *scan->at == '-'));
    if (end == scan->at && utf8_next(&end) == 0) {
        return scan_fail(scan, "the text stops here; add %s", wanted);
    }
    Arena *arena = scan->xcsp->arena;
    return scan_fail(scan, "found '%s'; expected %s",
                     text_brief(arena, arena_strndup(arena, scan->at, (size_t)(end - scan->at))),
                     wanted);
}

bool scan_expect(Scan *scan, const char *text, const char *example) {
    return scan_take(scan, text) ||
           scan_unexpected(scan, arena_printf(scan->xcsp->arena, "'%s', as in %s", text, example));
}

static bool take_sign(const char **at) {
    return !text_take(at, "+") && (text_take(at, "-") || text_take(at, "−"));
}

bool scan_at_integer(const Scan *scan) {
    const char *at = scan->at;
    take_sign(&at);
    return text_is_digit(*at);
}

bool scan_integer(Scan *scan, int64_t *number) {
    if (!scan_at_integer(scan)) {
        return scan_unexpected(scan, "an integer");
    }
    const char *at = scan->at;
    bool negative = take_sign(&at);
    int64_t size = 0;
    for (; text_is_digit(*at); at++) {
        if (size > (INT64_MAX - (*at - '0')) / 10) {
            return scan_fail(scan, "this number does not fit in 64 bits; use a smaller one");
        }
        size = 10 * size + (*at - '0');
    }
    if (*at == '.' && text_is_digit(at[1])) {
        return scan_fail(scan, "this is not an integer; use a smaller unit, so that all are whole");
    }
    bool is_repeated = *at == 'x' && text_is_digit(at[1]);
    if (*at == '-' || *at == '+' || (end_of_word(at) > at && !is_repeated)) {
        return scan_unexpected(scan, "an integer, or a range such as 1..5");
    }
    *number = negative ? -size : size;
    scan->at = text_skip_spaces(at);
    return true;
}
