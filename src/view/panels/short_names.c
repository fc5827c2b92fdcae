#include "view/panels/short_names.h"

#include "base/string_builder.h"
#include "base/utf8.h"
#include "csp/path_triples.h"

#include <string.h>

/* The length in bytes of the first characters. */
static int span(const char *text, int characters) {
    const char *end = text;
    for (int i = 0; i < characters; i++) {
        utf8_next(&end);
    }
    return (int)(end - text);
}

static bool shares_start(const Problem *problem, int x, int bytes) {
    for (int other = 0; other < problem->variables.count; other++) {
        if (other != x &&
            strncmp(variable_name(problem, x), variable_name(problem, other), (size_t)bytes) == 0) {
            return true;
        }
    }
    return false;
}

const char *short_name(const Ui *ui, int x, int most) {
    const char *name = variable_name(ui->problem, x);
    int length = utf8_length(name);
    if (length <= most) {
        return name;
    }
    /* Names that begin alike, such as lecture_1 and lecture_2, differ at the end. */
    int ending = shares_start(ui->problem, x, span(name, most - 2)) ? most / 2 : 0;
    return ui_format(ui, "%.*s…%s", span(name, most - 2 - ending), name,
                     name + span(name, length - ending));
}

const char *short_arc(const Ui *ui, int arc, int most) {
    Arc ends = arc_ends(ui, arc);
    const char *from = short_name(ui, ends.x, most);
    if (ends.y == NONE) {
        return ui_format(ui, "%s→%s", from, phrase_arc_target(ui->arena, ui->problem, arc));
    }
    return ui_format(ui, "%s→%s%s", from, phrase_edge_mark(ui->arena, ui->problem, arc_edge(arc)),
                     short_name(ui, ends.y, most));
}

const char *arc_title(const Ui *ui, const char *words, int arc) {
    return ui_format(ui, "%s %s", words, short_arc(ui, arc, NAME_IN_TITLE));
}

const char *short_path(const Ui *ui, int path, int most) {
    Path ends = path_of(ui->problem, path);
    return ui_format(ui, "%s–%s via %s", short_name(ui, ends.x, most), short_name(ui, ends.y, most),
                     short_name(ui, ends.z, most));
}

const char *short_tag(const Ui *ui, int x, int a) {
    return ui_format(ui, "%s=%s", short_name(ui, x, NAME_IN_TAG), value_text(ui->problem, x, a));
}

bool has_long_tags(const Ui *ui, int x) {
    enum { MAX_TAG_LENGTH = 15 };
    int name = utf8_length(variable_name(ui->problem, x));
    bool too_long = x >= visible_count(ui->problem) || name > NAME_IN_TAG;
    for (int a = 0; a < min_int(domain_size(ui->problem, x), MAX_CHIPS) && !too_long; a++) {
        too_long = name + 1 + utf8_length(value_text(ui->problem, x, a)) > MAX_TAG_LENGTH;
    }
    return too_long;
}

const char *value_initials(const Ui *ui, int x, int a) {
    Builder initials = {.arena = ui->arena};
    bool begins = true;
    for (const char *at = value_text(ui->problem, x, a); *at;) {
        const char *character = at;
        utf8_next(&at);
        bool parts = strchr(" _-,()", *character) != NULL;
        if (!parts && (begins || (*character >= '0' && *character <= '9'))) {
            builder_printf(&initials, "%.*s", (int)(at - character), character);
        }
        begins = parts;
    }
    return builder_text(&initials);
}

bool has_initials(const Ui *ui, int x) {
    const Variable *variable = &ui->problem->variables.items[x];
    const char *seen[MAX_CHIPS];
    for (int a = 0; a < variable->size; a++) {
        if (variable->size > MAX_CHIPS || variable->values[a].is_number) {
            return false;
        }
        seen[a] = value_initials(ui, x, a);
        for (int other = 0; other < a; other++) {
            if (strcmp(seen[a], seen[other]) == 0) {
                return false;
            }
        }
    }
    return true;
}
