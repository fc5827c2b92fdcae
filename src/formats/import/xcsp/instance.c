/* An XCSP3 satisfaction instance. Whatever is not read is refused, so that the lesson always has
 * exactly the instance's solutions. */
#include "formats/import/xcsp/internal.h"

#include "base/number.h"
#include "base/text.h"
#include "lesson/lesson_limits.h"

/* Notes what each id stands for in as="…". The first element with an id keeps it. */
static void list_ids(Xcsp *xcsp, const Xml *element) {
    for (; element; element = element->next) {
        const char *id = xml_attribute(element, "id");
        if (id && names_find(&xcsp->element_ids, id) == NONE) {
            Xml content = *xcsp_content(xcsp, element);
            names_add(&xcsp->element_ids, xcsp->arena, id);
            ARRAY_PUSH(xcsp->arena, &xcsp->elements, content);
        }
        list_ids(xcsp, element->first);
    }
}

static bool check_kind(const Xcsp *xcsp, const Xml *root) {
    const char *format = xml_attribute(root, "format");
    const char *type = xml_attribute(root, "type");
    const Xml *presentation = xml_child(root, "presentation");
    const Xml *objectives = xml_child(root, "objectives");
    if (presentation || xml_child(root, "domains")) {
        return xcsp_fail(
            xcsp, presentation ? presentation->offset : root->offset,
            "this is XCSP 2, an older format that is not supported; convert it to XCSP3");
    }
    if (format && !xml_name_among(format, "XCSP3")) {
        return xcsp_fail(xcsp, root->offset,
                         "the format \"%s\" is not supported; convert it to XCSP3",
                         text_brief(xcsp->arena, format));
    }
    if (objectives) {
        return xcsp_fail(xcsp, objectives->offset,
                         "<objectives> is not supported, as Arcstep does not optimise; remove the "
                         "objective, and write type=\"CSP\"");
    }
    if (type && !xml_name_among(type, "CSP")) {
        return xcsp_fail(xcsp, root->offset,
                         "instances of type \"%s\" are not supported; state the problem as "
                         "type=\"CSP\"",
                         text_brief(xcsp->arena, type));
    }
    return xcsp_check_attributes(xcsp, root, "format type") &&
           xml_check_children(xcsp->source, root, "variables constraints", "") &&
           xcsp_require(xcsp, root, "variables");
}

static bool read_constraints(Xcsp *xcsp, const Xml *constraints) {
    xcsp->arena = arena_create();
    xcsp->maker->arena = xcsp->arena;
    bool ok = xcsp_read_constraints(xcsp, constraints);
    arena_destroy(xcsp->arena);
    xcsp->arena = xcsp->writer->arena;
    return ok;
}

bool import_xcsp(LessonWriter *writer, const Xml *root) {
    TermMaker maker = {.arena = writer->arena};
    Xcsp xcsp = {
        .writer = writer, .source = writer->source, .arena = writer->arena, .maker = &maker};
    xcsp.variables.items = ARENA_NEW(xcsp.arena, XcspVariable *, MAX_VARIABLES);
    const Xml *constraints = xml_child(root, "constraints");
    const char *note = xml_attribute(root, "note");
    writer->format = "XCSP3";
    writer_introduce(writer, note ? note : "");
    list_ids(&xcsp, root);
    if (!check_kind(&xcsp, root) || !xcsp_read_declarations(&xcsp, xml_child(root, "variables")) ||
        (constraints && !read_constraints(&xcsp, constraints))) {
        return false;
    }
    if (xcsp.variables.count > xcsp.own_count) {
        writer_remark(writer,
                      arena_printf(xcsp.arena,
                                   "Wide sums and tables are split up, with variables of their own "
                                   "such as %s. The solutions are the same.",
                                   xcsp.variables.items[xcsp.own_count]->term.text));
    }
    xcsp_write_variables(&xcsp);
    return true;
}
