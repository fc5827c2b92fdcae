/* <var> and <array>. A cell that no <domain> is for is a hole, and no variable. */
#include "formats/import/xcsp/internal.h"

#include "base/number.h"
#include "base/text.h"
#include "lesson/lesson_limits.h"

#include <string.h>

enum { MAX_CELLS = 20 * MAX_VARIABLES };

static bool read_sizes(Xcsp *xcsp, Declaration *array) {
    Scan scan = scan_attribute(xcsp, array->element, "size");
    do {
        int64_t size = 0;
        if (!scan_take(&scan, "[") || !scan_integer(&scan, &size) || !scan_take(&scan, "]") ||
            size < 1) {
            return scan_fail(&scan, "this array has no proper size; write size=\"[3][4]\"");
        }
        if (size > MAX_CELLS / array->cell_count || array->sizes.count == MAX_ARITY) {
            return scan_fail(&scan,
                             "this array is too large, as a problem has at most %d "
                             "variables; make it smaller",
                             MAX_VARIABLES);
        }
        array->cell_count *= (int)size;
        ARRAY_PUSH(xcsp->arena, &array->sizes, (int)size);
    } while (*scan.at);
    return xcsp_spend(xcsp, array->cell_count);
}

/* Gives a domain to the cells that its for="…" lists. */
static bool assign_part(Xcsp *xcsp, const Declaration *array, const Xml *part, Values *values,
                        Values **domains) {
    Scan scan = scan_attribute(xcsp, part, "for");
    const char *id = xml_attribute(array->element, "id");
    do {
        const char *word = scan_word(&scan);
        Slice slice = {0};
        if (strcmp(word, "others") == 0 && *scan.at != '[') {
            for (int cell = 0; cell < array->cell_count; cell++) {
                domains[cell] = domains[cell] ? domains[cell] : values;
            }
            xcsp->work += array->cell_count;
        } else if (strcmp(word, id) != 0) {
            return scan_fail(&scan, "this is not for cells of '%s'; write for=\"%s\" or \"others\"",
                             id, xcsp_cell_name(xcsp->arena, array, 0));
        } else if (!xcsp_read_slice(&scan, array, &slice)) {
            return false;
        }
        for (int i = 0; i < slice.cells.count; i++) {
            if (domains[slice.cells.items[i]]) {
                return scan_fail(&scan, "%s has a domain already; list it only once",
                                 xcsp_cell_name(xcsp->arena, array, slice.cells.items[i]));
            }
            domains[slice.cells.items[i]] = values;
        }
    } while (*scan.at && xcsp_spend(xcsp, 1));
    return xcsp_spend(xcsp, 0);
}

static bool copy_domains(const Xcsp *xcsp, const Declaration *declaration, Values **domains) {
    int known = names_find(&xcsp->ids, xml_attribute(declaration->element, "as"));
    const Declaration *model = known == NONE ? NULL : &xcsp->declarations.items[known];
    bool is_uniform = model && !xcsp_content(xcsp, model->element)->first;
    if (!model || (!is_uniform && model->cell_count != declaration->cell_count)) {
        return xcsp_fail(xcsp, xcsp->origin,
                         "as=\"…\" must name a variable, or an array of this size; correct it");
    }
    for (int cell = 0; cell < declaration->cell_count; cell++) {
        const XcspVariable *twin = model->cells[is_uniform ? 0 : cell];
        domains[cell] = twin ? twin->values : NULL;
    }
    return true;
}

static bool read_domains(Xcsp *xcsp, const Declaration *declaration, Values **domains) {
    const Xml *element = declaration->element;
    const char *type = xml_attribute(element, "type");
    bool is_symbolic = type && xml_name_among(type, "symbolic");
    if (type && !xml_name_among(type, "integer symbolic")) {
        return xcsp_fail(xcsp, element->offset,
                         "variables of type \"%s\" are not supported; use integer or symbolic ones",
                         text_brief(xcsp->arena, type));
    }
    if (xml_attribute(element, "as")) {
        return copy_domains(xcsp, declaration, domains);
    }
    for (const Xml *part = element->first; part; part = part->next) {
        bool ok = xcsp_check_attributes(xcsp, part, "for as") &&
                  xml_check_children(xcsp->source, part, "", "");
        Values *values = ok ? xcsp_read_values(xcsp, part, is_symbolic) : NULL;
        if (!values || !assign_part(xcsp, declaration, part, values, domains)) {
            return false;
        }
    }
    if (element->first) {
        return true;
    }
    Values *values = xcsp_read_values(xcsp, element, is_symbolic);
    for (int cell = 0; cell < declaration->cell_count; cell++) {
        domains[cell] = values;
    }
    return values != NULL;
}

static bool check_declaration(Xcsp *xcsp, const Xml *element, bool is_array) {
    const char *id = xml_attribute(element, "id");
    const char *start = xml_attribute(element, "startIndex");
    bool starts_at_zero = start && strcmp(start, "0") == 0;
    const char *allowed = starts_at_zero ? "as type size startIndex" : "as type size";
    Scan scan = scan_attribute(xcsp, element, "id");
    if (!id || scan_at_integer(&scan) || !*scan_word(&scan) || *scan.at || strchr(id, '-')) {
        return scan_fail(&scan,
                         "this needs an id of letters, digits and _; write one like id=\"x1\"");
    }
    if (names_find(&xcsp->ids, id) != NONE) {
        return scan_fail(&scan, "there is already a variable '%s'; rename or remove one",
                         text_brief(xcsp->arena, id));
    }
    if (strlen(id) > 4 * (size_t)MAX_NAME_CHARACTERS) {
        return scan_fail(&scan, "this id is longer than %d characters; shorten it",
                         MAX_NAME_CHARACTERS);
    }
    return xcsp_check_attributes(xcsp, element, is_array ? allowed : "as type") &&
           (!element->first ||
            xml_check_children(xcsp->source, element, "", is_array ? "domain" : ""));
}

static bool read_declaration(Xcsp *xcsp, const Xml *element) {
    bool is_array = xml_is(element, "array");
    Declaration declaration = {.element = element, .cell_count = 1};
    xcsp->origin = element->offset;
    if (!check_declaration(xcsp, element, is_array) ||
        (is_array && !read_sizes(xcsp, &declaration))) {
        return false;
    }
    Values **domains = ARENA_NEW(xcsp->arena, Values *, declaration.cell_count);
    declaration.cells = ARENA_NEW(xcsp->arena, XcspVariable *, declaration.cell_count);
    if (!read_domains(xcsp, &declaration, domains)) {
        return false;
    }
    const char *note = xml_attribute(element, "note");
    for (int cell = 0; cell < declaration.cell_count; cell++) {
        if (!domains[cell]) {
            continue;
        }
        const char *name = xcsp_cell_name(xcsp->arena, &declaration, cell);
        if (domains[cell]->texts.texts.count == 0) {
            return xcsp_fail(xcsp, element->offset, "%s has no values; give it some, like 1..5",
                             name);
        }
        declaration.cells[cell] = xcsp_declare(xcsp, name, domains[cell]);
        if (!declaration.cells[cell]) {
            return false;
        }
        declaration.cells[cell]->label = is_array ? NULL : note;
    }
    writer_introduce(xcsp->writer, is_array && note ? note : "");
    names_add(&xcsp->ids, xcsp->arena, xml_attribute(element, "id"));
    ARRAY_PUSH(xcsp->arena, &xcsp->declarations, declaration);
    return true;
}

bool xcsp_read_declarations(Xcsp *xcsp, const Xml *variables) {
    bool ok = xml_check_children(xcsp->source, variables, "", "var array");
    for (const Xml *element = variables->first; ok && element; element = element->next) {
        ok = read_declaration(xcsp, element);
    }
    xcsp->own_count = xcsp->variables.count;
    return ok && (xcsp->own_count > 0 ||
                  xcsp_fail(xcsp, variables->offset,
                            "there are no variables; add one, like <var id=\"x\"> 1..5 </var>"));
}
