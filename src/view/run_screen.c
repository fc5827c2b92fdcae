#include "view/run_screen.h"

#include "view/bars_and_cards.h"
#include "view/panels/inspector.h"
#include "view/panels/ladder.h"

static void draw_with_ladder(const Ui *ui, const Screen *screen) {
    /* A selected rung acts as if the pointer were on it. */
    View view = *ui->view;
    if (view.rung != NONE && view.hover.command != COMMAND_RUNG) {
        view.hover = action(COMMAND_RUNG, view.rung);
    }
    Ui picked = *ui;
    picked.view = &view;
    Highlights highlights = ladder_highlights(&picked, view.ladder);
    draw_problem_card(ui, screen->graph_card, screen->graph_room, &highlights);
    draw_ladder(&picked, view.ladder, screen->side);
}

bool draw_inspection(const Ui *ui, const Screen *screen) {
    Inspection inspection = inspect(ui);
    if (inspection.kind != INSPECT_NOTHING) {
        draw_problem_card(ui, screen->graph_card, screen->graph_room, &inspection.highlights);
        draw_inspector(ui, &inspection, screen->side);
    } else if (ui->view->show_ladder) {
        draw_with_ladder(ui, screen);
    }
    return inspection.kind != INSPECT_NOTHING || ui->view->show_ladder;
}
