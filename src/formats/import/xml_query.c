/* Looking things up in an XML tree, and checking its shape. */
#include "formats/import/xml.h"

#include "base/text.h"

#include <string.h>
#include <strings.h>

bool xml_is(const Xml *element, const char *name) {
    return strcasecmp(element->name, name) == 0;
}

const char *xml_attribute(const Xml *element, const char *name) {
    for (const char **pair = element->attributes; *pair; pair += 2) {
        if (strcasecmp(pair[0], name) == 0) {
            return pair[1];
        }
    }
    return NULL;
}

const Xml *xml_child(const Xml *element, const char *name) {
    const Xml *child = element->first;
    while (child && !xml_is(child, name)) {
        child = child->next;
    }
    return child;
}

const char *xml_text(const Xml *element) {
    return builder_text(&element->text);
}

int xml_offset(const Xml *element, const char *at) {
    for (int i = element->runs.count - 1; i >= 0; i--) {
        XmlTextRun run = element->runs.items[i];
        int into = (int)(at - element->text.bytes) - run.start;
        if (into >= 0) {
            return run.offset + (run.is_entity ? 0 : into);
        }
    }
    return element->offset;
}

bool xml_name_among(const char *name, const char *names) {
    size_t length = strlen(name);
    while (*names) {
        size_t word = 0;
        while (names[word] && names[word] != ' ') {
            word++;
        }
        if (word == length && strncasecmp(name, names, length) == 0) {
            return true;
        }
        names += word + (names[word] == ' ');
    }
    return false;
}

bool xml_check_no_text(const Source *source, const Xml *element) {
    const char *text = text_skip_spaces(xml_text(element));
    return !*text || source_fail(source, xml_offset(element, text),
                                 "this text is loose in <%s>; put it in an element, or remove it",
                                 element->name);
}

bool xml_check_children(const Source *source, const Xml *element, const char *single,
                        const char *repeated) {
    for (const Xml *child = element->first; child; child = child->next) {
        if (xml_name_among(child->name, repeated)) {
            continue;
        }
        if (!xml_name_among(child->name, single)) {
            return source_fail(source, child->offset,
                               "<%s> is not supported in <%s>; correct its name, or remove it",
                               text_brief(element->text.arena, child->name), element->name);
        }
        if (xml_child(element, child->name) != child) {
            return source_fail(source, child->offset, "<%s> has a <%s> already; remove one",
                               element->name, child->name);
        }
    }
    return (!*single && !*repeated) || xml_check_no_text(source, element);
}
