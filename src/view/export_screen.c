#include "view/export_screen.h"

#include "view/boards/draw_board.h"
#include "view/panels/panels.h"
#include "view/tree/tree_panel.h"

enum { LEGEND_HEIGHT = 30, MARGIN = 8 };

bool has_panels_to_show(const View *view) {
    return view->playback->options.search || view->preferences.show_code ||
           view->preferences.show_memory;
}

static Screen screen_of_at_least(const View *view, double width, double height) {
    double scale = fmin(view->width / width, view->height / height);
    return (Screen){.transform = {.scale = scale},
                    .whole = {0, 0, view->width / scale, view->height / scale}};
}

Screen partial_screen(const View *view) {
    if (view->shown_part == ONLY_PANELS) {
        Screen screen = screen_of_at_least(view, MIN_PANELS_WIDTH, MIN_PANELS_HEIGHT);
        screen.side = screen.panels = screen.whole;
        return screen;
    }
    Screen screen = screen_of_at_least(view, MIN_GRAPH_WIDTH, MIN_GRAPH_HEIGHT);
    screen.graph_card = screen.whole;
    screen.graph_room = rect_inset(screen.whole, MARGIN, MARGIN);
    cut_bottom(&screen.graph_room, view->on_board ? 0 : LEGEND_HEIGHT);
    return screen;
}

/* A legend starts from the left, so it is first drawn on a spare scene to find its width. */
static void draw_centred_legend(const Ui *ui, Rect row) {
    Ui trial = *ui;
    trial.scene = scene_create(ui->arena, ui->scene->measurer, ui->scene->width, ui->scene->height);
    trial.scene->transform = ui->scene->transform;
    draw_legend(&trial, row, false);
    double right = 0;
    for (int i = 0; i < trial.scene->items.count; i++) {
        right = fmax(right, rect_right(trial.scene->items.items[i].bounds));
    }
    row.x += (rect_right(row) - right / ui->scene->transform.scale) / 2;
    draw_legend(ui, row, false);
}

/* The legend stays close under the graph, even if the graph does not fill the room. */
static void draw_graph_and_legend(const Ui *ui, Rect room) {
    const View *view = ui->view;
    Rect clip = scene_clip(ui->scene, rect_inset(room, -MARGIN, -MARGIN / 2.0));
    draw_graph(ui, view->diagram, NULL, false, room);
    ui->scene->clip = clip;
    Transform fit = diagram_transform(view->diagram, view->camera, room, (Transform){.scale = 1});
    double bottom = rect_bottom(rect_to_pixels(fit, view->diagram->frame));
    if (ui->problem->arcs.count > 0) {
        draw_centred_legend(ui,
                            (Rect){room.x, clamp(bottom, room.y, rect_bottom(room)) + MARGIN / 2.0,
                                   room.width, LEGEND_HEIGHT});
    }
}

static void draw_bare_tree(const Ui *ui, Rect rect) {
    TreeGrid grid = tree_grid(ui->view, rect);
    TreeLayout layout =
        place_tree(&ui->view->tree, ui->view->playback, ui->state->position, grid.frame, ui->arena);
    const char *nodes = count_text(ui, ui->state->counts.nodes, "node");
    bool is_whole = layout.width <= grid.frame.columns && layout.depth <= grid.frame.rows;
    draw_panel(ui, rect, "Search tree", is_whole ? nodes : ui_format(ui, "part of %s", nodes));
    draw_nodes(ui, &grid, &layout);
}

/* Inside a node's propagation, the queue and the memory need room as well as the pseudocode. */
static double height_under_bare_tree(const Ui *ui, double height) {
    const View *view = ui->view;
    if (view->grain != GRAIN_NODE && view->preferences.show_memory &&
        maintains_consistency(view->playback->options)) {
        return fmax(0.58 * height, height - tree_panel_height(view) - GAP);
    }
    return view->preferences.show_code ? code_panel(ui).wanted : 0;
}

static void draw_bare_panels(const Ui *ui, Rect side) {
    if (ui->view->playback->options.search) {
        Rect tree = side;
        side = cut_bottom(&tree, height_under_bare_tree(ui, tree.height));
        cut_bottom(&tree, side.height > 0 ? GAP : 0);
        draw_bare_tree(ui, tree);
    }
    draw_panel_column(ui, side);
}

void draw_partial(const Ui *ui, const Screen *screen) {
    if (ui->view->shown_part == ONLY_PANELS) {
        draw_bare_panels(ui, screen->panels);
        return;
    }
    ui->scene->background = ui->theme->surface;
    if (ui->view->on_board) {
        draw_board(ui, ui->view->lesson->board, NULL, false, screen->graph_room);
    } else {
        draw_graph_and_legend(ui, screen->graph_room);
    }
}
