#include "formats/import/xml.h"

#include "base/number.h"
#include "base/text.h"
#include "lesson/lesson_limits.h"

#define XML_DTD /* expat declares its limits on entities only with this. */
#include <expat.h>
#include <string.h>

enum { CHUNK_BYTES = 512 * 1024 };

#define EXPANSION_FAULT                                                                            \
    "entities make the file far longer here, by over 1 MB; write their text out instead"

typedef struct {
    const Source *source;
    Arena *arena;
    XML_Parser parser;
    int start;   /* The first byte that expat is given. */
    int length;  /* How many bytes it is given. */
    int reached; /* Counted from `start`. expat forgets it while it waits for the rest of a long
                    tag. */
    Xml *root;
    Xml *open;
    int depth;
    int element_count, attribute_count, break_count, declaration_count;
    int64_t bytes_left;
    bool failed;
} XmlBuilder;

static int here(XmlBuilder *tree) {
    tree->reached = max_int(tree->reached, (int)XML_GetCurrentByteIndex(tree->parser));
    return tree->start + tree->reached;
}

static void stop(XmlBuilder *tree, const char *message) {
    if (!tree->failed) {
        tree->failed = true;
        source_fail(tree->source, here(tree), "%s", message);
        XML_StopParser(tree->parser, XML_FALSE);
    }
}

/* `things` completes "there are more than 100 …". */
static bool check_count(XmlBuilder *tree, int count, int most, const char *things) {
    if (count > most) {
        stop(tree, arena_printf(tree->arena, "there are more than %d %s; use fewer", most, things));
    }
    return !tree->failed;
}

/* Entities and default attributes can make a tree far larger than its file. */
static bool take_room(XmlBuilder *tree, size_t bytes) {
    tree->bytes_left -= (int64_t)bytes;
    if (tree->bytes_left < 0) {
        stop(tree, EXPANSION_FAULT);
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

static void on_start(void *context, const char *name, const char **attributes) {
    XmlBuilder *tree = context;
    if (++tree->depth > MAX_JSON_DEPTH) {
        stop(tree, arena_printf(tree->arena, "elements are nested more than %d deep; flatten them",
                                MAX_JSON_DEPTH));
    }
    if (!check_count(tree, ++tree->element_count, MAX_ELEMENTS, "elements") ||
        !take_room(tree, strlen(name))) {
        return;
    }
    Xml *element = ARENA_NEW(tree->arena, Xml, 1);
    *element = (Xml){.name = arena_strdup(tree->arena, name),
                     .offset = here(tree),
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

static void on_end(void *context, const char *name) {
    (void)name;
    XmlBuilder *tree = context;
    if (!tree->failed) {
        tree->depth--;
        tree->open = tree->open->parent;
    }
}

static void on_text(void *context, const char *text, int length) {
    XmlBuilder *tree = context;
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
    int offset = here(tree);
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

/* expat recurses through entities, and looks at each declared attribute for each element. */
static void count_declaration(XmlBuilder *tree) {
    check_count(tree, ++tree->declaration_count, MAX_DECLARATIONS,
                "declarations of entities and attributes");
}

static void on_entity(void *context, const char *name, int is_parameter, const char *value,
                      int length, const char *base, const char *system_id, const char *public_id,
                      const char *notation) {
    (void)name, (void)is_parameter, (void)value, (void)length;
    (void)base, (void)system_id, (void)public_id, (void)notation;
    XmlBuilder *tree = context;
    count_declaration(tree);
    /* Set the limits only now, or expat would count each &lt; in a file that has no entities. */
    float growth = (float)MAX_EXPANSION_BYTES / (float)max_int(tree->length, MAX_EXPANSION_BYTES);
    XML_SetBillionLaughsAttackProtectionActivationThreshold(tree->parser, MAX_EXPANSION_BYTES);
    XML_SetBillionLaughsAttackProtectionMaximumAmplification(tree->parser, 1 + growth);
}

static void on_attribute(void *context, const char *element, const char *name, const char *type,
                         const char *usual, int is_required) {
    (void)element, (void)name, (void)type, (void)usual, (void)is_required;
    count_declaration(context);
}

static int on_external_entity(XML_Parser parser, const char *context, const char *base,
                              const char *system_id, const char *public_id) {
    (void)context, (void)base, (void)system_id, (void)public_id;
    stop(XML_GetUserData(parser),
         "this entity stands for another file, and those are never read; paste its text in");
    return XML_STATUS_ERROR;
}

static void on_skipped_entity(void *context, const char *name, int is_parameter) {
    (void)name, (void)is_parameter;
    stop(context, "this entity is not defined in the file; write the text that it stands for");
}

static const char *describe_error(const XmlBuilder *tree, enum XML_Error error) {
    const char *open = tree->open ? text_brief(tree->arena, tree->open->name) : NULL;
    int line = tree->open ? source_line(tree->source, tree->open->offset) : 0;
    if (open && (error == XML_ERROR_TAG_MISMATCH || error == XML_ERROR_NO_ELEMENTS)) {
        return arena_printf(tree->arena, "<%s> on line %d is still open here; close it with </%s>",
                            open, line, open);
    }
    switch (error) {
    case XML_ERROR_AMPLIFICATION_LIMIT_BREACH:
        return EXPANSION_FAULT;
    case XML_ERROR_INVALID_TOKEN:
        return "this is not valid XML; put attributes in straight quotes and, in text, write &lt; "
               "for < and &amp; for &";
    case XML_ERROR_UNCLOSED_TOKEN:
        return "the file ends inside this tag; it may have been cut short, so copy it again";
    default:
        return arena_printf(tree->arena, "this is not valid XML (%s); correct it or remove it",
                            XML_ErrorString(error));
    }
}

/* expat reports nothing from within a tag or a comment, so it is stopped between chunks if it
 * stays too long in one. */
static void feed(XmlBuilder *tree) {
    const char *text = tree->source->text + tree->start;
    int length = tree->length;
    int fed = 0;
    do {
        int size = min_int(length - fed, CHUNK_BYTES);
        if (XML_Parse(tree->parser, text + fed, size, fed + size == length) != XML_STATUS_OK) {
            stop(tree, describe_error(tree, XML_GetErrorCode(tree->parser)));
        }
        fed += size;
        if (fed < length && !may_continue(tree->source->cancel, SHARE_UNKNOWN)) {
            stop(tree, "the reading was cancelled");
        }
        if (fed - (tree->root ? here(tree) - tree->start : 0) > MAX_TOKEN_BYTES) {
            stop(tree, arena_printf(tree->arena, "%s is longer than %d MB; shorten it",
                                    tree->root ? "this tag or comment"
                                               : "the file's start, to its first tag,",
                                    MAX_TOKEN_MEGABYTES));
        }
    } while (fed < length && !tree->failed);
}

const Xml *xml_parse(const Source *source, Arena *arena) {
    const char *text = text_skip_spaces(source->text);
    int length = (int)strlen(text);
    XML_Parser parser = XML_ParserCreate("UTF-8");
    if (!parser) {
        source_fail(source, NONE, "there is not enough memory to read XML; close other programs");
        return NULL;
    }
    XmlBuilder tree = {.source = source,
                       .arena = arena,
                       .parser = parser,
                       .start = (int)(text - source->text),
                       .length = length,
                       .bytes_left = (int64_t)length + MAX_EXPANSION_BYTES};
    XML_SetUserData(parser, &tree);
    XML_SetElementHandler(parser, on_start, on_end);
    XML_SetCharacterDataHandler(parser, on_text);
    XML_SetEntityDeclHandler(parser, on_entity);
    XML_SetAttlistDeclHandler(parser, on_attribute);
    XML_SetExternalEntityRefHandler(parser, on_external_entity);
    XML_SetSkippedEntityHandler(parser, on_skipped_entity);
    feed(&tree);
    XML_ParserFree(parser);
    return tree.failed ? NULL : tree.root;
}
