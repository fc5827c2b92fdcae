/* Parses XML with the page's parser, host/web/page/xml.js, since expat has no wasm package. */
#include "formats/import/xml_builder.h"

#include "base/text.h"
#include "host/web/page.h"
#include "lesson/lesson_limits.h"

#include <string.h>

typedef enum {
    XML_EVENT_START, /* Its texts are the name and the attributes. */
    XML_EVENT_END,
    XML_EVENT_TEXT,
    XML_EVENT_DECLARATION,
    XML_EVENT_INVALID, /* Its text is the cause. From here on, each is a fault. */
    XML_EVENT_UNCLOSED,
    XML_EVENT_EXPANSION,
    XML_EVENT_EXTERNAL,
    XML_EVENT_UNDEFINED
} XmlEventKind;

enum { EVENTS_BETWEEN_CHECKS = 1024 };

static void start_element(XmlBuilder *tree, const char *texts, int count, Arena *scratch) {
    const char **list = ARENA_NEW(scratch, const char *, count + 1);
    for (int i = 0; i < count; texts += strlen(texts) + 1) {
        list[i++] = texts;
    }
    xml_start_element(tree, list[0], list + 1);
}

static const char *fault_of(const XmlBuilder *tree, XmlEventKind kind, const char *cause) {
    switch (kind) {
    case XML_EVENT_EXPANSION:
        return XML_EXPANSION_FAULT;
    case XML_EVENT_EXTERNAL:
        return XML_EXTERNAL_FAULT;
    case XML_EVENT_UNDEFINED:
        return XML_UNDEFINED_FAULT;
    default:
        return kind == XML_EVENT_UNCLOSED && tree->open
                   ? xml_unclosed_fault(tree)
                   : xml_invalid_fault(tree, *cause ? cause : "no element is open");
    }
}

/* Returns false after the last event. */
static bool take_event(XmlBuilder *tree, int start, Arena *scratch) {
    double fields[3] = {0};
    const char *texts = page_xml_next(scratch, fields);
    XmlEventKind kind = (XmlEventKind)fields[0];
    tree->offset = start + (int)fields[1];
    if (!texts) {
        return false;
    }
    if (kind == XML_EVENT_START) {
        start_element(tree, texts, (int)fields[2], scratch);
    } else if (kind == XML_EVENT_END) {
        xml_end_element(tree);
    } else if (kind == XML_EVENT_TEXT) {
        xml_add_text(tree, texts, (int)strlen(texts));
    } else if (kind == XML_EVENT_DECLARATION) {
        xml_count_declaration(tree);
    } else {
        xml_fail(tree, fault_of(tree, kind, texts));
    }
    return !tree->failed;
}

const Xml *xml_parse(const Source *source, Arena *arena) {
    const char *text = text_skip_spaces(source->text);
    XmlBuilder tree = xml_builder_create(source, arena);
    page_xml_begin(text, MAX_EXPANSION_BYTES);
    for (bool more = true; more && !tree.failed;) {
        Arena *scratch = arena_create();
        for (int i = 0; more && i < EVENTS_BETWEEN_CHECKS; i++) {
            more = take_event(&tree, (int)(text - source->text), scratch);
        }
        arena_destroy(scratch);
        if (more && !may_continue(source->cancel, SHARE_UNKNOWN)) {
            xml_fail(&tree, XML_CANCELLED_FAULT);
        }
    }
    return tree.failed ? NULL : tree.root;
}
