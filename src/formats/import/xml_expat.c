/* Parses XML with expat. */
#include "formats/import/xml_builder.h"

#include "base/number.h"
#include "base/text.h"
#include "lesson/lesson_limits.h"

#define XML_DTD /* expat declares its limits on entities only with this. */
#include <expat.h>
#include <string.h>

enum { CHUNK_BYTES = 512 * 1024 };

typedef struct {
    XmlBuilder tree;
    XML_Parser parser;
    int start;  /* The first byte that expat is given. */
    int length; /* How many bytes it is given. */
} Expat;

/* Returns the builder, at expat's place. expat forgets its place while it waits for the rest of a
 * long tag, so the offset only moves forwards. */
static XmlBuilder *tree_of(Expat *expat) {
    int index = max_int(0, (int)XML_GetCurrentByteIndex(expat->parser));
    expat->tree.offset = max_int(expat->tree.offset, expat->start + index);
    return &expat->tree;
}

static void stop_if_failed(const Expat *expat) {
    if (expat->tree.failed) {
        XML_StopParser(expat->parser, XML_FALSE);
    }
}

static void on_start(void *expat, const char *name, const char **attributes) {
    xml_start_element(tree_of(expat), name, attributes);
    stop_if_failed(expat);
}

static void on_end(void *expat, const char *name) {
    (void)name;
    xml_end_element(&((Expat *)expat)->tree);
}

static void on_text(void *expat, const char *text, int length) {
    xml_add_text(tree_of(expat), text, length);
    stop_if_failed(expat);
}

static void on_entity(void *context, const char *name, int is_parameter, const char *value,
                      int length, const char *base, const char *system_id, const char *public_id,
                      const char *notation) {
    (void)name, (void)is_parameter, (void)value, (void)length;
    (void)base, (void)system_id, (void)public_id, (void)notation;
    Expat *expat = context;
    xml_count_declaration(tree_of(expat));
    stop_if_failed(expat);
    /* Set the limits only now, or expat would count each &lt; in a file that has no entities. */
    float growth = (float)MAX_EXPANSION_BYTES / (float)max_int(expat->length, MAX_EXPANSION_BYTES);
    XML_SetBillionLaughsAttackProtectionActivationThreshold(expat->parser, MAX_EXPANSION_BYTES);
    XML_SetBillionLaughsAttackProtectionMaximumAmplification(expat->parser, 1 + growth);
}

static void on_attribute(void *expat, const char *element, const char *name, const char *type,
                         const char *usual, int is_required) {
    (void)element, (void)name, (void)type, (void)usual, (void)is_required;
    xml_count_declaration(tree_of(expat));
    stop_if_failed(expat);
}

static int on_external_entity(XML_Parser parser, const char *context, const char *base,
                              const char *system_id, const char *public_id) {
    (void)context, (void)base, (void)system_id, (void)public_id;
    xml_fail(tree_of(XML_GetUserData(parser)), XML_EXTERNAL_FAULT);
    return XML_STATUS_ERROR;
}

static void on_skipped_entity(void *expat, const char *name, int is_parameter) {
    (void)name, (void)is_parameter;
    xml_fail(tree_of(expat), XML_UNDEFINED_FAULT);
    stop_if_failed(expat);
}

static const char *describe_error(const XmlBuilder *tree, enum XML_Error error) {
    if (tree->open && (error == XML_ERROR_TAG_MISMATCH || error == XML_ERROR_NO_ELEMENTS)) {
        return xml_unclosed_fault(tree);
    }
    switch (error) {
    case XML_ERROR_AMPLIFICATION_LIMIT_BREACH:
        return XML_EXPANSION_FAULT;
    case XML_ERROR_INVALID_TOKEN:
        return "this is not valid XML; put attributes in straight quotes and, in text, write &lt; "
               "for < and &amp; for &";
    case XML_ERROR_UNCLOSED_TOKEN:
        return "the file ends inside this tag; it may have been cut short, so copy it again";
    default:
        return xml_invalid_fault(tree, XML_ErrorString(error));
    }
}

/* expat reports nothing from within a tag or a comment, so it is stopped between chunks if it
 * stays too long in one. */
static void feed(Expat *expat) {
    XmlBuilder *tree = &expat->tree;
    const char *text = tree->source->text + expat->start;
    int fed = 0;
    do {
        int size = min_int(expat->length - fed, CHUNK_BYTES);
        if (XML_Parse(expat->parser, text + fed, size, fed + size == expat->length) !=
            XML_STATUS_OK) {
            xml_fail(tree_of(expat), describe_error(tree, XML_GetErrorCode(expat->parser)));
        }
        fed += size;
        if (fed < expat->length && !may_continue(tree->source->cancel, SHARE_UNKNOWN)) {
            xml_fail(tree_of(expat), XML_CANCELLED_FAULT);
        }
        if (fed - (tree->root ? tree_of(expat)->offset - expat->start : 0) > MAX_TOKEN_BYTES) {
            xml_fail(tree_of(expat),
                     arena_printf(tree->arena, "%s is longer than %d MB; shorten it",
                                  tree->root ? "this tag or comment"
                                             : "the file's start, to its first tag,",
                                  MAX_TOKEN_MEGABYTES));
        }
    } while (fed < expat->length && !tree->failed);
}

const Xml *xml_parse(const Source *source, Arena *arena) {
    const char *text = text_skip_spaces(source->text);
    XML_Parser parser = XML_ParserCreate("UTF-8");
    if (!parser) {
        source_fail(source, NONE, "there is not enough memory to read XML; close other programs");
        return NULL;
    }
    Expat expat = {xml_builder_create(source, arena), parser, (int)(text - source->text),
                   (int)strlen(text)};
    XML_SetUserData(parser, &expat);
    XML_SetElementHandler(parser, on_start, on_end);
    XML_SetCharacterDataHandler(parser, on_text);
    XML_SetEntityDeclHandler(parser, on_entity);
    XML_SetAttlistDeclHandler(parser, on_attribute);
    XML_SetExternalEntityRefHandler(parser, on_external_entity);
    XML_SetSkippedEntityHandler(parser, on_skipped_entity);
    feed(&expat);
    XML_ParserFree(parser);
    return expat.tree.failed ? NULL : expat.tree.root;
}
