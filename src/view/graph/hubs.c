/* A constraint on three or more variables: a hexagon, which an arrow from each of them meets. */
#include "view/graph/parts.h"

static const Tone *hub_tone(const Ui *ui, const Graph *graph, int hub) {
    const Problem *problem = ui->problem;
    if (graph->lighting) {
        return light_tone(ui, graph->lighting->constraints[problem->wide.items[hub]]);
    }
    Mark mark = MARK_NONE;
    const Constraint *constraint = &problem->constraints.items[problem->wide.items[hub]];
    for (int i = 0; i < constraint->arity; i++) {
        const IntArray *arcs = &problem->arcs_from[constraint->scope[i]];
        for (int k = 0; k < arcs->count; k++) {
            int arc = arcs->items[k];
            if (problem->arcs.items[arc].relation == problem->edges.count + hub &&
                graph->marks.arcs[arc] > mark) {
                mark = graph->marks.arcs[arc];
            }
        }
    }
    return mark_tone(ui, mark);
}

static void draw_hexagon(const Ui *ui, Rect box, Style style) {
    double middle = rect_centre(box).y;
    const Point corners[] = {{box.x, middle},
                             {box.x + HUB_POINT, box.y},
                             {rect_right(box) - HUB_POINT, box.y},
                             {rect_right(box), middle},
                             {rect_right(box) - HUB_POINT, rect_bottom(box)},
                             {box.x + HUB_POINT, rect_bottom(box)}};
    scene_path(ui->scene, corners, COUNT_OF(corners), style);
}

void draw_hub(const Ui *ui, const Graph *graph, int hub) {
    const Theme *theme = ui->theme;
    int constraint = ui->problem->wide.items[hub];
    Rect box = graph->diagram->boxes[ui->problem->variables.count + hub];
    const Tone *tone = hub_tone(ui, graph, hub);
    draw_hexagon(ui, box,
                 tone ? (Style){tone->soft, tone->line, 4, false}
                      : (Style){theme->control, theme->plain.text, 2, false});
    add_constraint_region(ui, graph, box, constraint);

    Rect inside = rect_inset(box, HUB_POINT, HUB_PADDING);
    draw_centred(ui, cut_top(&inside, HUB_LINE),
                 type_math_bold(NAME_SIZE, tone ? tone->text : theme->ink),
                 phrase_wide_name(ui->arena, ui->problem, hub));
    /* Where room is not short, it need be no larger than the values. */
    Type type = type_math(graph->diagram->crowded ? HUB_SIZE : VALUE_SIZE, theme->ink);
    TextArray lines = hub_label(ui->problem, hub, ui->arena);
    for (int i = 0; i < lines.count; i++) {
        draw_centred(ui, cut_top(&inside, HUB_LINE), type, lines.items[i]);
    }
}
