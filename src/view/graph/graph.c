#include "view/graph/parts.h"

#include <math.h>

static void draw_triangle(const Ui *ui, const Diagram *diagram, Path path) {
    const Point corners[] = {rect_centre(diagram->boxes[path.x]),
                             rect_centre(diagram->boxes[path.y]),
                             rect_centre(diagram->boxes[path.z])};
    Colour wash = ui->theme->active.soft;
    scene_path(ui->scene, corners, COUNT_OF(corners), (Style){wash, wash, 56, false});
}

static void draw_nodes(const Ui *ui, const Graph *graph, const Marks *marks, const Detail *detail) {
    const Diagram *diagram = graph->diagram;
    for (int i = 0; i < diagram->graph.node_count; i++) {
        int node = diagram->stacking[i];
        if (!scene_shows(ui->scene, diagram->boxes[node])) {
            continue;
        }
        if (node < ui->problem->variables.count) {
            draw_variable(ui, graph, marks, detail, node);
        } else {
            draw_hub(ui, graph, marks, node - ui->problem->variables.count);
        }
    }
}

void draw_graph(const Ui *ui, const Graph *graph, Camera camera, Rect room) {
    const Diagram *diagram = graph->diagram;
    Marks marks = marks_of_step(ui);
    Transform outer = ui->scene->transform;
    ui->scene->transform = diagram_transform(diagram, camera, room, outer);
    if (marks.triangle.is_lit && !graph->lighting) {
        draw_triangle(ui, diagram, marks.triangle.path);
    }
    Detail detail = choose_detail(ui, diagram);
    IntArray bold = draw_arcs(ui, graph, &marks, &detail);
    /* Gauges have nothing to read that an arrow could hide. */
    if (detail.has_gauges) {
        draw_nodes(ui, graph, &marks, &detail);
        draw_beacons(ui, graph, &marks, &detail);
        draw_bold_arcs(ui, graph, &marks, &bold);
    } else {
        draw_bold_arcs(ui, graph, &marks, &bold);
        draw_edge_labels(ui, graph, &marks, &detail);
        draw_nodes(ui, graph, &marks, &detail);
        draw_beacons(ui, graph, &marks, &detail);
    }
    ui->scene->transform = outer;
}

const Tone *light_tone(const Ui *ui, Light light) {
    const Tone *const tones[] = {NULL, &ui->theme->active, &ui->theme->cause, &ui->theme->good};
    return tones[light];
}

void draw_pill(const Ui *ui, Rect rect, const Tone *tone) {
    Style style = {ui->theme->surface, ui->theme->plain.line, 1.2, false};
    scene_box(ui->scene, rect, PILL_HEIGHT / 2.0,
              tone ? (Style){tone->soft, tone->line, 2, false} : style);
}

const Tone *mark_tone(const Ui *ui, Mark mark) {
    if (mark == MARK_NONE) {
        return NULL;
    }
    return mark == MARK_CONFLICT ? &ui->theme->bad : &ui->theme->active;
}

void draw_seal(const Ui *ui, Point centre, double radius, Icon icon, Tone tone) {
    scene_circle(ui->scene, centre, radius, (Style){tone.text, ui->theme->surface, 1.5, false});
    draw_icon(ui, icon, centre, radius, ui->theme->surface);
}

void add_constraint_region(const Ui *ui, const Graph *graph, Rect rect, int constraint) {
    if (graph->interactive) {
        scene_region(ui->scene, rect, action(COMMAND_CONSTRAINT, constraint),
                     arena_printf(ui->arena, "%s: click for what it allows",
                                  ui->problem->constraints.items[constraint].text));
    }
}

void draw_formula(const Ui *ui, const Graph *graph, Rect rect, int constraint, const char *text) {
    scene_text(ui->scene, rect_inset(rect, 8, 0), ALIGN_CENTRE,
               type_math(FORMULA_SIZE, ui->theme->ink), text);
    add_constraint_region(ui, graph, rect, constraint);
}

void draw_thumbnail(const Ui *ui, const Diagram *diagram, Rect room) {
    const Problem *problem = diagram->problem;
    const Theme *theme = ui->theme;
    Transform outer = ui->scene->transform;
    double closest = 0.45; /* Or a graph of two variables would dwarf its neighbours. */
    Transform whole = diagram_transform(diagram, (Camera){.zoom = 1}, room, outer);
    ui->scene->transform = diagram_transform(
        diagram, (Camera){.zoom = fmin(1, closest * outer.scale / whole.scale)}, room, outer);
    double hair = outer.scale / ui->scene->transform.scale;
    for (int arc = 0; arc < problem->arcs.count; arc++) {
        scene_curve(ui->scene, diagram_arrow(diagram, arc),
                    (Style){.stroke = theme->waiting.line, .width = 1.2 * hair});
    }
    for (int node = problem->variables.count; node < diagram->graph.node_count; node++) {
        scene_box(ui->scene, diagram->boxes[node], HUB_POINT, (Style){.fill = theme->plain.line});
    }
    for (int x = 0; x < problem->variables.count; x++) {
        Rect box = diagram->boxes[x];
        scene_box(ui->scene, box, 14, (Style){theme->surface, theme->plain.line, hair, false});
        if (NAME_HEIGHT >= 8 * hair) {
            box = cut_top(&box, NAME_HEIGHT + 12);
            scene_text(ui->scene, box, ALIGN_CENTRE, (Type){FACE_MATH_BOLD, NAME_SIZE, theme->ink},
                       variable_name(problem, x));
        }
        for (int a = 0; a < min_int(domain_size(problem, x), MAX_CHIPS); a++) {
            Colour fill = colour_mix(theme->waiting.soft, theme->waiting.line, 0.25);
            colour_named(value_text(problem, x, a), &fill);
            scene_box(ui->scene, diagram_chip(diagram, x, a), 8, (Style){.fill = fill});
        }
    }
    ui->scene->transform = outer;
}
