#include "view/panels/inspector.h"

#include "view/graph/edge_relation.h"

#include <string.h>

enum { NEIGHBOUR_HEIGHT = 70 };

int draw_pager(const Ui *ui, Rect foot, int pages, int natural_page) {
    int page = clamp_int(ui->view->inspector_page == NONE ? natural_page : ui->view->inspector_page,
                         0, pages - 1);
    if (pages > 1) {
        draw_icon_button(ui, take_right(&foot, 36, 4), ICON_DOWN,
                         action(COMMAND_PAGE_ON, min_int(page + 1, pages - 1)),
                         enabled_if(page < pages - 1));
        draw_icon_button(ui, take_right(&foot, 36, 8), ICON_UP,
                         action(COMMAND_PAGE_BACK, max_int(page - 1, 0)), enabled_if(page > 0));
        draw_on_right(ui, foot, type_small(ui), ui_format(ui, "%d / %d", page + 1, pages));
    }
    return page;
}

Page draw_list_pager(const Ui *ui, Rect foot, int total, int capacity) {
    int page = draw_pager(ui, foot, (total + capacity - 1) / capacity, 0);
    return page_holding(page * capacity, total, capacity);
}

static const char *supports_text(const Ui *ui, int arc, const Supports *supports) {
    int y = arc_ends(ui, arc).y;
    if (y != NONE) {
        return ui_format(ui, "%s = %s", variable_name(ui->problem, y),
                         phrase_values(ui->arena, ui->problem, y, &supports->found));
    }
    const char *first = phrase_tuple(ui->arena, ui->problem, arc, supports->found.items[0]);
    if (supports->found.count == 1) {
        return first;
    }
    return ui_format(ui, "(%s) and %s%s", first, supports->complete ? "" : "at least ",
                     count_text(ui, supports->found.count - 1, "other"));
}

static const char *lack_text(const Ui *ui, const Supports *supports) {
    if (!supports->complete) {
        return "There are too many tuples to look through.";
    }
    return ui->state->depth > 0 ? "No support, under the present choices."
                                : "No support: it can be in no solution.";
}

static void draw_neighbour(const Ui *ui, Rect row, int arc, int a) {
    Supports supports = find_supports(ui->state, arc, a, ui->arena);
    const char *target = phrase_arc_target(ui->arena, ui->problem, arc);
    const char *rule = phrase_rule(ui->arena, ui->problem, arc);
    bool is_tightened =
        !arc_is_wide(ui->problem, arc) && edge_kind(ui->state, arc_edge(arc)) == EDGE_NARROWED;
    draw_text(ui, cut_top(&row, 26), type_plain(15, ui->theme->plain.text),
              strcmp(target, rule) == 0 ? ui_format(ui, "In %s", target)
                                        : ui_format(ui, "In %s, under %s%s", target, rule,
                                                    is_tightened ? ", less struck pairs" : ""));
    row = cut_top(&row, NEIGHBOUR_HEIGHT - 28);
    if (supports.found.count == 0) {
        Colour colour = supports.complete ? ui->theme->bad.text : ui->theme->ink;
        draw_paragraph(ui, row, type_bold(17, colour), lack_text(ui, &supports));
        return;
    }
    draw_paragraph(ui, row, type_math(18, ui->theme->good.text), supports_text(ui, arc, &supports));
}

static void draw_neighbours(const Ui *ui, const Inspection *inspection, Rect room, Rect foot) {
    const IntArray *arcs = &inspection->arcs;
    if (arcs->count == 0) {
        const char *text = ui_format(ui, "%s has no neighbours, so its values need no supports.",
                                     variable_name(ui->problem, inspection->x));
        draw_paragraph(ui, room, type_plain(16, ui->theme->ink), text);
        return;
    }
    Page page = draw_list_pager(ui, foot, arcs->count, fitting(room.height, NEIGHBOUR_HEIGHT));
    for (int i = page.first; i < page.first + page.count; i++) {
        draw_neighbour(ui, cut_top(&room, NEIGHBOUR_HEIGHT), arcs->items[i], inspection->a);
    }
}

static const char *title_of(const Ui *ui, const Inspection *inspection) {
    if (inspection->kind == INSPECT_CONSTRAINT) {
        return ui_format(
            ui, "What %s allows",
            phrase_constraint(ui->arena, &ui->problem->constraints.items[inspection->constraint]));
    }
    const char *value = assignment_text(ui, inspection->x, inspection->a);
    if (inspection->kind == INSPECT_SUPPORTS) {
        return ui_format(ui, "What supports %s?", value);
    }
    bool is_chosen = inspection->explanation.reasons.items[0].kind == REASON_DECISION;
    return ui_format(ui, "Why is %s %s?", value, is_chosen ? "set aside" : "removed");
}

void draw_inspector(const Ui *ui, const Inspection *inspection, Rect rect) {
    draw_card(ui, rect);
    Rect room = rect_inset(rect, PADDING + 2, 12);
    Rect heading = cut_top(&room, 32);
    draw_icon_button(ui, cut_right(&heading, 32), ICON_CROSS, action(COMMAND_CLOSE, 0),
                     BUTTON_PLAIN);
    for (int direction = 1; direction >= -1; direction -= 2) {
        draw_icon_button(ui, rect_inset(cut_right(&heading, 28), 0, 2),
                         direction > 0 ? ICON_NEXT : ICON_PREVIOUS,
                         action(COMMAND_INSPECT_NEXT, direction), BUTTON_QUIET);
    }
    cut_right(&heading, 8);
    draw_title(ui, heading, 19, title_of(ui, inspection));
    cut_top(&room, 8);
    Rect foot = cut_bottom(&room, 30);
    if (inspection->kind == INSPECT_REMOVAL) {
        draw_cause_chain(ui, &inspection->explanation, room, foot);
    } else if (inspection->kind == INSPECT_SUPPORTS) {
        draw_neighbours(ui, inspection, room, foot);
    } else {
        draw_allowed_pairs(ui, inspection->constraint, room, foot);
    }
}
