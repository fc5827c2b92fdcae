#include "formats/import/xml_builder.h"

#include "base/number.h"
#include "base/text.h"
#include "lesson/lesson_limits.h"

#include <string.h>

XmlBuilder xml_builder_create(const Source *source, Arena *arena) {
    return (XmlBuilder){.source = source,
                        .arena = arena,
                        .bytes_left =
                            (int64_t)strlen(text_skip_spaces(source->text)) + MAX_EXPANSION_BYTES};
}

void xml_fail(XmlBuilder *tree, const char *message) {
    if (!tree->failed) {
        tree->failed = true;
        source_fail(tree->source, tree->offset, "%s", message);
    }
}

/* `things` completes "there are more than 100 …". */
static bool check_count(XmlBuilder *tree, int count, int most, const char *things) {
    if (count > most) {
        xml_fail(tree,
                 arena_printf(tree->arena, "there are more than %d %s; use fewer", most, things));
    }
    return !tree->failed;
}

/* Entities and default attributes can make a tree far larger than its file. */
static bool take_room(XmlBuilder *tree, size_t bytes) {
    tree->bytes_left -= (int64_t)bytes;
    if (tree->bytes_left < 0) {
        xml_fail(tree, XML_EXPANSION_FAULT);
    }
    return !tree->failed;
}

static const char **copy_attributes(XmlBuilder *tree, const char **attributes) {
    int count = 0;
    while (attributes[count]) {
        count++;
    }
    tree->attribute_count += count / 2;
    check_count(tree, count / 2, MAX_ELEMENT_ATTRIBUTES, "attributes on this element");
    check_count(tree, tree->attribute_count, MAX_ELEMENTS, "attributes");
    const char **copy = ARENA_NEW(tree->arena, const char *, count + 1);
    for (int i = 0; i < count; i++) {
        size_t length = strlen(attributes[i]);
        copy[i] = take_room(tree, length + 1) ? text_tidy(tree->arena, attributes[i], length) : "";
    }
    return copy;
}

void xml_start_element(XmlBuilder *tree, const char *name, const char **attributes) {
    if (++tree->depth > MAX_JSON_DEPTH) {
        xml_fail(tree,
                 arena_printf(tree->arena, "elements are nested more than %d deep; flatten them",
                              MAX_JSON_DEPTH));
    }
    if (!check_count(tree, ++tree->element_count, MAX_ELEMENTS, "elements") ||
        !take_room(tree, strlen(name))) {
        return;
    }
    Xml *element = ARENA_NEW(tree->arena, Xml, 1);
    *element = (Xml){.name = arena_strdup(tree->arena, name),
                     .offset = tree->offset,
                     .attributes = copy_attributes(tree, attributes),
                     .text.arena = tree->arena,
                     .parent = tree->open};
    if (tree->open) {
        *(tree->open->last ? &tree->open->last->next : &tree->open->first) = element;
        tree->open->last = element;
    } else {
        tree->root = element;
    }
    tree->open = element;
}

void xml_end_element(XmlBuilder *tree) {
    if (!tree->failed) {
        tree->depth--;
        tree->open = tree->open->parent;
    }
}

void xml_add_text(XmlBuilder *tree, const char *text, int length) {
    Xml *element = tree->open;
    if (!take_room(tree, (size_t)length)) {
        return;
    }
    int start = (int)element->text.length;
    int skipped = 0;
    while (start == 0 && skipped < length && text[skipped] > 0 && text_is_space(text[skipped])) {
        skipped++;
    }
    if (skipped == length) {
        return;
    }
    int offset = tree->offset;
    bool is_entity = tree->source->text[offset] == '&';
    XmlTextRun run = {start, offset + (is_entity ? 0 : skipped), is_entity};
    const XmlTextRun *last = start > 0 ? &element->runs.items[element->runs.count - 1] : NULL;
    if (!last || is_entity || last->is_entity || run.offset - last->offset != start - last->start) {
        tree->break_count += last != NULL;
        check_count(tree, tree->break_count, MAX_ELEMENTS, "entities and comments within text");
        ARRAY_PUSH(tree->arena, &element->runs, run);
    }
    builder_add_bytes(&element->text, text + skipped, (size_t)(length - skipped));
}

/* A parser recurses through entities, and looks at each declared attribute for each element. */
void xml_count_declaration(XmlBuilder *tree) {
    check_count(tree, ++tree->declaration_count, MAX_DECLARATIONS,
                "declarations of entities and attributes");
}

const char *xml_unclosed_fault(const XmlBuilder *tree) {
    const char *open = text_brief(tree->arena, tree->open->name);
    return arena_printf(tree->arena, "<%s> on line %d is still open here; close it with </%s>",
                        open, source_line(tree->source, tree->open->offset), open);
}

const char *xml_invalid_fault(const XmlBuilder *tree, const char *cause) {
    return arena_printf(tree->arena, "this is not valid XML (%s); correct it or remove it", cause);
}
