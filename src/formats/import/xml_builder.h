/* Builds the tree of xml.h from a parser's events, within the limits on its size. The desktop's
 * parser is expat, and the page has its own. The tree belongs to the builder's arena. */
#pragma once

#include "formats/import/xml.h"

typedef struct {
    const Source *source;
    Arena *arena;
    int offset; /* The byte of the source that the next event is at. The parser sets it. */
    Xml *root;
    Xml *open;
    int depth;
    int element_count, attribute_count, break_count, declaration_count;
    int64_t bytes_left;
    bool failed; /* The parser is to stop. */
} XmlBuilder;

XmlBuilder xml_builder_create(const Source *source, Arena *arena);

/* The attributes are a name, its value, and so on up to a NULL. */
void xml_start_element(XmlBuilder *tree, const char *name, const char **attributes);
void xml_end_element(XmlBuilder *tree);
void xml_add_text(XmlBuilder *tree, const char *text, int length);
void xml_count_declaration(XmlBuilder *tree);

/* Reports a fault, unless there has been one. The messages below are those that parsers share. */
void xml_fail(XmlBuilder *tree, const char *message);

const char *xml_unclosed_fault(const XmlBuilder *tree); /* An element must be open. */
const char *xml_invalid_fault(const XmlBuilder *tree, const char *cause);

#define XML_EXPANSION_FAULT                                                                        \
    "entities make the file far longer here, by over 1 MB; write their text out instead"
#define XML_EXTERNAL_FAULT                                                                         \
    "this entity stands for another file, and those are never read; paste its text in"
#define XML_UNDEFINED_FAULT                                                                        \
    "this entity is not defined in the file; write the text that it stands for"
#define XML_CANCELLED_FAULT "the reading was cancelled"
