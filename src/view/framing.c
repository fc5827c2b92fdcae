#include "view/framing.h"

#include "view/boards/boards.h"
#include "view/graph/graph.h"
#include "view/panels/panels.h"
#include "view/tree/tree_panel.h"

#include <math.h>

Screen framed_screen(const View *view) {
    bool is_graph = view->framing == FRAME_GRAPH;
    double scale = is_graph ? fmin(view->width / 900.0, view->height / 500.0) : view->width / 460.0;
    Screen screen = {.transform = {.scale = scale},
                     .whole = {0, 0, view->width / scale, view->height / scale}};
    if (is_graph) {
        screen.graph_card = screen.whole;
        screen.graph_room = rect_inset(screen.whole, GAP, GAP);
    } else if (view->playback->options.search != SEARCH_NONE) {
        screen.side = screen.tree = screen.whole;
    } else {
        screen.side = screen.panels = screen.whole;
    }
    return screen;
}

static void draw_bare_problem(const Ui *ui, Rect room) {
    const View *view = ui->view;
    ui->scene->background = ui->theme->surface;
    if (view->on_board) {
        draw_board(ui, view->lesson->board, NULL, true, room);
    } else {
        draw_graph(ui, &(Graph){view->diagram, NULL, true}, view->camera, room);
    }
}

void draw_framed(const Ui *ui, const Screen *screen) {
    if (ui->view->framing == FRAME_GRAPH) {
        draw_bare_problem(ui, screen->graph_room);
    } else if (screen->tree.width > 0) {
        draw_tree_panel(ui, screen->tree);
    } else {
        draw_side(ui, screen->panels);
    }
}
