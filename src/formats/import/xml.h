/* XML as a tree that knows where each element and each character stood in the file. Nothing outside
 * the file is ever read. The tree belongs to the arena given. */
#pragma once

#include "base/array.h"
#include "base/diagnostic.h"
#include "base/string_builder.h"

/* Comments, entities and elements break up a text, so each unbroken stretch has its own offset. */
typedef struct {
    int start;      /* In the element's text. */
    int offset;     /* In the source. */
    bool is_entity; /* All of an entity's text stands at its name. */
} XmlTextRun;

typedef struct Xml Xml;

struct Xml {
    const char *name;
    int offset;
    const char **attributes; /* A name, its value, and so on up to a NULL. */
    Builder text;            /* All that is directly inside it, from the first that is not space. */
    ARRAY(XmlTextRun) runs;
    Xml *parent, *first, *last, *next;
};

/* If the bytes are not UTF-8, and start by declaring a code page, replaces them with their UTF-8
 * form. Files are often saved anew without their declaration being changed, so UTF-8 wins. */
bool xml_recode(const Source *source, Arena *arena, const char **bytes, size_t *length);

/* Returns the root element, or reports a fault and returns NULL. */
const Xml *xml_parse(const Source *source, Arena *arena);

/* Names of elements and attributes match in any letter case. */
bool xml_is(const Xml *element, const char *name);
const char *xml_attribute(const Xml *element, const char *name); /* Or NULL. */
const Xml *xml_child(const Xml *element, const char *name);      /* The first, or NULL. */

const char *xml_text(const Xml *element);

/* The byte of the source that a place in xml_text(element) came from. */
int xml_offset(const Xml *element, const char *at);

/* Whether `name` is one of the words in `names`, which have spaces between them. */
bool xml_name_among(const char *name, const char *names);

/* Reports a fault unless each child is named in `single` or `repeated`, and those in `single` come
 * at most once. Text is refused too, unless both lists are empty. */
bool xml_check_children(const Source *source, const Xml *element, const char *single,
                        const char *repeated);

/* Reports a fault if an element that should hold only elements has text. */
bool xml_check_no_text(const Source *source, const Xml *element);
