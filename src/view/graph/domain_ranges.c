/* Draws a domain too large for chips: a bar with a place for every value, and the ranges left. */
#include "view/graph/draw_elements.h"

/* Ranges differ in thickness as well as colour. */
static void draw_range(const Ui *ui, const Graph *graph, int x, int first, int last,
                       ValueStatus status) {
    const Theme *theme = ui->theme;
    const struct {
        Style style;
        double inset;
    } looks[] = {[VALUE_PRESENT] = {{.fill = theme->waiting.line}, 0},
                 [VALUE_RESTORED] = {{.fill = theme->cause.line}, 8 - 11 * ui->progress},
                 [VALUE_SET_ASIDE] = {{0, theme->plain.line, 1.2, true}, 1},
                 [VALUE_REMOVED] = {{.fill = theme->plain.line}, 8},
                 [VALUE_JUST_REMOVED] = {{.fill = theme->bad.line}, 4}};
    Rect stretch =
        rect_union(diagram_chip(graph->diagram, x, first), diagram_chip(graph->diagram, x, last));
    stretch.width = fmax(stretch.width, status == VALUE_REMOVED ? 0 : 1.5);
    draw_rect(ui, rect_inset(stretch, 0, looks[status].inset), 0, looks[status].style);
    if (graph->interactive) {
        add_region(ui, stretch, action(COMMAND_VALUE, value_id(ui->problem, x, first)),
                   assignment_text(ui, x, first));
    }
}

static void draw_pointers(const Ui *ui, const Graph *graph, int x) {
    for (int a = 0; a < domain_size(ui->problem, x); a++) {
        int id = value_id(ui->problem, x, a);
        /* Of the many values that a step may try, only the last is pointed out. */
        bool in_step = (x == ui->step.x && a == ui->step.a) || (x == ui->step.y && a == ui->step.b);
        Mark mark = graph->marks.values[id];
        if (mark <= MARK_TRIED && ui->step.grain != GRAIN_CHECK) {
            mark = in_step ? MARK_AT_WORK : MARK_NONE;
        }
        const Tone *tone = graph->highlights ? emphasis_tone(ui, graph->highlights->values[id])
                                             : mark_tone(ui, mark);
        if (tone) {
            Rect place = diagram_chip(graph->diagram, x, a);
            Size size = {fmax(place.width, 5), place.height + 10};
            fill_rect(ui, rect_around(rect_centre(place), size), 2, tone->line);
        }
    }
}

void draw_ranges(const Ui *ui, const Graph *graph, int x) {
    int size = domain_size(ui->problem, x);
    for (int first = 0, a = 1; a <= size; a++) {
        ValueStatus status = marked_status(ui, &graph->marks, x, first);
        if (a == size || marked_status(ui, &graph->marks, x, a) != status) {
            draw_range(ui, graph, x, first, a - 1, status);
            first = a;
        }
    }
    draw_pointers(ui, graph, x);

    Rect room = rect_inset(graph->diagram->boxes[x], CARD_PADDING, 0);
    cut_top(&room, graph->diagram->cards[x].values_top + 24);
    IntArray left = state_values(ui->state, x, ui->state->position, ui->arena);
    const char *ranges =
        left.count == 0 ? "nothing" : phrase_values(ui->arena, ui->problem, x, &left);
    bool hidden = x >= visible_count(ui->problem);
    if (hidden && left.count > 2) { /* Tuples make no ranges, and few fit. */
        ranges = ui_format(ui, "%s … %s", value_text(ui->problem, x, left.items[0]),
                           value_text(ui->problem, x, left.items[left.count - 1]));
    }
    Type type = type_math(VALUE_SIZE, ui->theme->ink);
    Rect lines = cut_top(&room, 48);
    if (ui_width(ui, type, ranges) <= lines.width) {
        draw_centred(ui, lines, type, ranges);
    } else {
        scene_paragraph(ui->scene, lines, ALIGN_CENTRE, type_math(17, type.colour), ranges);
    }
    draw_centred(ui, cut_top(&room, 22), type_plain(CAPTION_SIZE, ui->theme->plain.text),
                 ui_format(ui, "%s of %s left", number_text(ui, left.count),
                           count_text(ui, size, hidden ? "tuple" : "value")));
}
