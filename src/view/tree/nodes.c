/* The nodes of the search tree and the lines between them, in the tree's own units. */
#include "view/tree/tree_panel.h"

/* In the order that their lines are drawn, so that the later show where lines are shared. */
typedef enum { FATE_DEAD_END, FATE_FAILED, FATE_FRUITFUL, FATE_SOLUTION, FATE_OPEN } Fate;

typedef struct {
    const Ui *ui;
    const TreeGrid *grid;
    const Placing *placing;
    const TreeView *tree;
} Canvas;

static const Node *node_at(const Canvas *canvas, int index) {
    return &canvas->ui->view->playback->tree.nodes.items[index];
}

static bool has_happened(const Canvas *canvas, int at) {
    return at != NONE && at < canvas->ui->state->position;
}

static bool is_open(const Canvas *canvas, int index) {
    return index == NONE || !has_happened(canvas, node_at(canvas, index)->undone_at);
}

static Fate fate_of(const Canvas *canvas, int index) {
    const Node *node = node_at(canvas, index);
    if (has_happened(canvas, node->failed_at)) {
        return FATE_DEAD_END;
    }
    if (has_happened(canvas, node->solved_at)) {
        return FATE_SOLUTION;
    }
    if (is_open(canvas, index)) {
        return FATE_OPEN;
    }
    return node->fruitful ? FATE_FRUITFUL : FATE_FAILED;
}

static Rect box_at(const Canvas *canvas, double column, int depth) {
    const TreeGrid *grid = canvas->grid;
    return (Rect){canvas->tree->survey.gutter + grid->indent + NODE_GAP / 2.0 +
                      (column - canvas->placing->left) * grid->cell.width,
                  ROOT_HEIGHT + (depth - canvas->placing->top - 1) * grid->cell.height,
                  canvas->tree->survey.node_width, NODE_HEIGHT};
}

static bool shows_row(const Canvas *canvas, int depth) {
    return depth > canvas->placing->top && depth <= canvas->placing->top + canvas->grid->frame.rows;
}

static bool shows_column(const Canvas *canvas, double column) {
    column -= canvas->placing->left;
    return column >= 0 && column <= canvas->grid->frame.columns - 1;
}

/* Down from the parent, across, and down to the node. */
static void draw_line(const Canvas *canvas, PlacedNode placed, Style style) {
    const Node *node = node_at(canvas, placed.node);
    double parent_column = is_open(canvas, node->parent)
                               ? fmax(placed.parent_column, canvas->placing->left)
                               : placed.parent_column;
    Rect from = box_at(canvas, parent_column, node->depth - 1);
    Rect to = box_at(canvas, placed.column, node->depth);
    double level = to.y - fmin(8, (canvas->grid->cell.height - NODE_HEIGHT - TAB_HEIGHT) * 0.6);
    Point points[] = {{rect_centre(from).x, fmax(rect_bottom(from), 6)},
                      {rect_centre(from).x, level},
                      {rect_centre(to).x, level},
                      {rect_centre(to).x, to.y}};
    /* An end whose node is out of the frame stops level, at the frame's edge. */
    double least = box_at(canvas, canvas->placing->left, 0).x;
    double most = least + canvas->grid->frame.columns * canvas->grid->cell.width - NODE_GAP;
    for (int end = 0; end < 2; end++) {
        double column = end == 0 ? parent_column : placed.column;
        if (!shows_column(canvas, column)) {
            points[end + 1] = (Point){column < canvas->placing->left ? least : most, level};
            points[end == 0 ? 0 : 3] = points[end + 1];
        }
    }
    scene_path(canvas->ui->scene, points, COUNT_OF(points), style);
}

static void draw_lines(const Canvas *canvas) {
    const Theme *theme = canvas->ui->theme;
    const Style styles[] = {{.stroke = theme->plain.line, .width = 1.2},
                            {.stroke = theme->good.line, .width = 2},
                            {.stroke = theme->waiting.line, .width = 3}};
    for (int layer = 0; layer < COUNT_OF(styles); layer++) {
        for (int i = 0; i < canvas->placing->nodes.count; i++) {
            PlacedNode placed = canvas->placing->nodes.items[i];
            const Node *node = node_at(canvas, placed.node);
            int own_layer = is_open(canvas, placed.node) ? 2 : node->fruitful;
            if (own_layer == layer && shows_row(canvas, node->depth)) {
                draw_line(canvas, placed, styles[layer]);
            }
        }
    }
}

static const Tone *tone_of(const Canvas *canvas, Fate fate) {
    const Theme *theme = canvas->ui->theme;
    const Tone *const tones[] = {&theme->bad, &theme->plain, &theme->good, &theme->good,
                                 &theme->waiting};
    return tones[fate];
}

static const char *describe_fold(const Canvas *canvas, int index) {
    Arena *arena = canvas->ui->arena;
    const Node *node = node_at(canvas, index);
    const IntArray *solutions = &canvas->tree->survey.solutions;
    int found = count_below(solutions, node->undone_at) - count_below(solutions, node->opened_at);
    return arena_printf(arena, "%s, with %s", phrase_count(arena, node->end - index - 1, "node"),
                        found > 0 ? phrase_count(arena, found, "solution") : "no solution");
}

/* Under a node: how many nodes its fold holds, or else a handle to fold it by. */
static void draw_tab(const Canvas *canvas, int index, Rect tab) {
    const Ui *ui = canvas->ui;
    const Tone *tone = tone_of(canvas, fate_of(canvas, index));
    bool folded = node_is_folded(canvas->tree, ui->view->playback, index, ui->state->position);
    bool hovered = is_hovered(ui, action(COMMAND_FOLD, index));
    if (folded) {
        int held = node_at(canvas, index)->end - index - 1;
        fill_rect(ui, tab, 5, hovered ? ui->theme->ink : tone->text);
        ui_printf(ui, tab, ALIGN_CENTRE, type_medium(11.5, ui->theme->surface),
                  held < 10000 ? "+%s" : "+%sk",
                  number_text(ui, held < 10000 ? held : held / 1000));
    } else {
        scene_circle(ui->scene, rect_centre(tab), 5,
                     (Style){hovered ? tone->soft : ui->theme->surface, tone->line, 1.2, false});
        draw_icon(ui, ICON_MINUS, rect_centre(tab), 5, tone->text);
    }
    scene_region(ui->scene, tab, action(COMMAND_FOLD, index),
                 ui_format(ui, "%s %s  (, for the latest)", folded ? "Unfold" : "Fold",
                           describe_fold(canvas, index)));
}

static void draw_node(const Canvas *canvas, int index, Rect box, bool current) {
    static const char *const remarks[] = {", a dead end", "", "", ", a solution", ""};
    const Ui *ui = canvas->ui;
    Fate fate = fate_of(canvas, index);
    Tone tone = *tone_of(canvas, fate);
    Action go = action(COMMAND_GO_TO_EVENT, node_at(canvas, index)->opened_at);
    bool solid = current || fate == FATE_SOLUTION;
    tone = current && fate == FATE_OPEN ? ui->theme->active : tone;
    double outline = is_open(canvas, index) || is_hovered(ui, go) ? 2 : 1;
    scene_box(ui->scene, box, 6, (Style){solid ? tone.text : tone.soft, tone.line, outline, false});
    draw_centred(
        ui, rect_inset(box, 2, 0), type_math(LABEL_SIZE, solid ? ui->theme->surface : tone.text),
        node_label(ui->view->playback, index, !canvas->tree->survey.row_variable, ui->arena));
    scene_region(ui->scene, box, go,
                 ui_format(ui, "Node %s, %s%s: click to go there", number_text(ui, index + 1),
                           node_label(ui->view->playback, index, true, ui->arena), remarks[fate]));
    Rect tab = {box.x, rect_bottom(box) + 1, box.width, TAB_HEIGHT};
    if (fate == FATE_DEAD_END || fate == FATE_SOLUTION) {
        draw_icon(ui, fate == FATE_SOLUTION ? ICON_TICK : ICON_CROSS, rect_centre(tab),
                  fate == FATE_SOLUTION ? 11 : 9, tone.line);
    } else if (node_can_fold(ui->view->playback, index, ui->state->position)) {
        draw_tab(canvas, index, tab);
    }
}

static void draw_root(const Canvas *canvas, bool current) {
    const Ui *ui = canvas->ui;
    double column = fmax(canvas->placing->root_column, canvas->placing->left);
    Point centre = {rect_centre(box_at(canvas, column, 0)).x, 7};
    fill_circle(ui, centre, 5.5, current ? ui->theme->active.text : ui->theme->waiting.line);
    scene_region(ui->scene, rect_around(centre, (Size){24, 14}), action(COMMAND_START, 0),
                 "The root: click to go to the start  (Home)");
}

static void draw_row_names(const Canvas *canvas) {
    const Ui *ui = canvas->ui;
    const TreeSurvey *survey = &canvas->tree->survey;
    for (int depth = canvas->placing->top + 1;
         survey->row_variable && depth <= canvas->placing->depth && shows_row(canvas, depth);
         depth++) {
        Rect row = {canvas->grid->indent, box_at(canvas, 0, depth).y, survey->gutter - 6,
                    NODE_HEIGHT};
        draw_text(ui, row,
                  type_math_bold(LABEL_SIZE, depth <= ui->state->depth ? ui->theme->ink
                                                                       : ui->theme->plain.text),
                  variable_name(ui->problem, survey->row_variable[depth]));
    }
}

void draw_nodes(const Ui *ui, const TreeGrid *grid, const Placing *placing) {
    const Canvas canvas = {ui, grid, placing, &ui->view->tree};
    Transform outer = ui->scene->transform;
    ui->scene->transform = (Transform){outer.scale * grid->zoom,
                                       to_pixels(outer, (Point){grid->room.x, grid->room.y})};
    int current = tree_node_at(&ui->view->playback->tree, ui->state->position);
    draw_lines(&canvas);
    draw_row_names(&canvas);
    if (placing->top == 0) {
        draw_root(&canvas, current == NONE);
    } else {
        ui_printf(ui, (Rect){0, -2, grid->room.width / grid->zoom, 14}, ALIGN_RIGHT,
                  type_plain(12, ui->theme->plain.text), "%s above",
                  count_text(ui, placing->top, "level"));
    }
    for (int i = 0; i < placing->nodes.count; i++) {
        PlacedNode placed = placing->nodes.items[i];
        int depth = node_at(&canvas, placed.node)->depth;
        if (shows_row(&canvas, depth) && shows_column(&canvas, placed.column)) {
            draw_node(&canvas, placed.node, box_at(&canvas, placed.column, depth),
                      placed.node == current);
        }
    }
    ui->scene->transform = outer;
}
