/* Draws what a new lesson can start from: an empty lesson first, and then the starters. */

#include "document/starter_lessons.h"
#include "view/dialogs/draw_dialog.h"

static void draw_choice(const Ui *ui, Rect row, int index) {
    const DialogChoice *choice = &ui->view->dialog.choices.items[index];
    Colour ink = draw_list_row(ui, row, index, "Start from this  (↑  ↓)");
    row = rect_inset(row, GAP, 0);
    draw_text(ui, cut_left(&row, 150), type_bold(16, ink), choice->title);
    draw_text(ui, row, type_plain(15, ink), choice->summary);
}

static void draw_number(const Ui *ui, Rect *row, int entry, const char *meaning) {
    draw_entry_field(ui, take_left(row, entry == 0 ? 64 : 110, 8), entry);
    cut_left(row, 2 * GAP + draw_text(ui, *row, type_plain(15, ui->theme->ink), meaning));
}

void draw_starters(const Ui *ui, Rect whole) {
    const Dialog *dialog = &ui->view->dialog;
    Rect room = draw_dialog_frame(ui, whole, (Size){780, 428}, "New lesson").body;
    for (int i = 0; i < dialog->choices.count; i++) {
        draw_choice(ui, rect_inset(cut_top(&room, 46), 0, 2), i);
    }
    Rect foot = cut_bottom(&room, CONTROL_HEIGHT);
    draw_confirm_button(ui, &foot, "Create", action(COMMAND_CONFIRM, 0),
                        "Create the lesson  (Enter)");
    if (dialog->highlighted > 0) {
        const Starter *starter = starter_of((StarterKind)(dialog->highlighted - 1));
        draw_number(
            ui, &foot, 0,
            ui_format(ui, "%s, from %d to %d", starter->size, starter->least, starter->most));
        if (starter->is_seeded) {
            draw_number(ui, &foot, 1, "as the seed");
        }
    }
    if (dialog->notice) {
        draw_text(ui, room, type_control(ui->theme->bad.text), dialog->notice);
    }
}
