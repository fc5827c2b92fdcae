#include "view/graph/draw_elements.h"

static void draw_triangle(const Ui *ui, const Diagram *diagram, Path path) {
    const Point corners[] = {rect_centre(diagram->boxes[path.x]),
                             rect_centre(diagram->boxes[path.y]),
                             rect_centre(diagram->boxes[path.z])};
    Colour wash = ui->theme->active.soft;
    scene_path(ui->scene, corners, COUNT_OF(corners), outlined(wash, wash, 56));
}

static void draw_nodes(const Ui *ui, const Graph *graph) {
    for (int i = 0; i < graph->diagram->graph.node_count; i++) {
        int node = graph->diagram->stacking[i];
        if (!scene_shows(ui->scene, graph->diagram->boxes[node])) {
            continue;
        }
        if (node < ui->problem->variables.count) {
            draw_variable(ui, graph, node);
        } else {
            draw_wide(ui, graph, node - ui->problem->variables.count);
        }
    }
}

void draw_graph(const Ui *ui, const Diagram *diagram, const Highlights *highlights,
                bool interactive, Rect room) {
    Transform outer = ui->scene->transform;
    ui->scene->transform = diagram_transform(diagram, ui->view->camera, room, outer);
    Graph graph = {diagram, highlights, interactive, marks_of_step(ui), choose_detail(ui, diagram)};
    if (graph.marks.triangle.is_shown && !highlights) {
        draw_triangle(ui, diagram, graph.marks.triangle.path);
    }
    IntArray bold = draw_arcs(ui, &graph);
    /* Distant cards have no text that an arrow could hide, so there the arrows go on top. */
    if (!graph.detail.is_distant) {
        draw_bold_arcs(ui, &graph, &bold);
        draw_edge_labels(ui, &graph);
    }
    draw_nodes(ui, &graph);
    draw_locators(ui, &graph);
    if (graph.detail.is_distant) {
        draw_bold_arcs(ui, &graph, &bold);
    }
    ui->scene->transform = outer;
}

const Tone *emphasis_tone(const Ui *ui, Emphasis emphasis) {
    const Tone *const tones[] = {NULL, &ui->theme->active, &ui->theme->cause, &ui->theme->good};
    return tones[emphasis];
}

void draw_pill(const Ui *ui, Rect rect, const Tone *tone) {
    Style style = outlined(ui->theme->surface, ui->theme->plain.line, 1.2);
    draw_rect(ui, rect, PILL_HEIGHT / 2.0, tone ? outlined(tone->soft, tone->line, 2) : style);
}

const Tone *mark_tone(const Ui *ui, Mark mark) {
    if (mark == MARK_NONE) {
        return NULL;
    }
    return mark == MARK_CONFLICT ? &ui->theme->bad : &ui->theme->active;
}

void draw_icon_disc(const Ui *ui, Point centre, double radius, Icon icon, Tone tone) {
    scene_circle(ui->scene, centre, radius, outlined(tone.text, ui->theme->surface, 1.5));
    draw_icon(ui, icon, centre, radius, ui->theme->surface);
}

void add_constraint_region(const Ui *ui, const Graph *graph, Rect rect, int constraint) {
    if (graph->interactive) {
        add_region(ui, rect, action(COMMAND_CONSTRAINT, constraint),
                   ui_format(ui, "%s: click for what it allows",
                             ui->problem->constraints.items[constraint].text));
    }
}

void draw_thumbnail(const Ui *ui, const Diagram *diagram, Rect room) {
    const Problem *problem = diagram->problem;
    const Theme *theme = ui->theme;
    Transform outer = ui->scene->transform;
    double closest = 0.45; /* A larger scale would make a tiny graph look huge. */
    Transform whole = diagram_transform(diagram, (Camera){.zoom = 1}, room, outer);
    ui->scene->transform = diagram_transform(
        diagram, (Camera){.zoom = fmin(1, closest * outer.scale / whole.scale)}, room, outer);
    double hair = outer.scale / ui->scene->transform.scale;
    for (int arc = 0; arc < problem->arcs.count; arc++) {
        scene_curve(ui->scene, diagram_arrow(diagram, arc),
                    stroke(theme->waiting.line, 1.2 * hair));
    }
    for (int node = problem->variables.count; node < diagram->graph.node_count; node++) {
        fill_rect(ui, diagram->boxes[node], WIDE_POINT, theme->plain.line);
    }
    for (int x = 0; x < problem->variables.count; x++) {
        Rect box = diagram->boxes[x];
        draw_rect(ui, box, 14, outlined(theme->surface, theme->plain.line, hair));
        if (NAME_HEIGHT >= 8 * hair) {
            box = cut_top(&box, NAME_HEIGHT + 12);
            draw_centred(ui, box, type_math_bold(NAME_SIZE, theme->ink), variable_name(problem, x));
        }
        for (int a = 0; a < min_int(domain_size(problem, x), MAX_CHIPS); a++) {
            Colour fill = colour_mix(theme->waiting.soft, theme->waiting.line, 0.25);
            colour_named(value_text(problem, x, a), &fill);
            fill_rect(ui, diagram_chip(diagram, x, a), 8, fill);
        }
    }
    ui->scene->transform = outer;
}
