/* A level and a seed, which together name an exercise. */
#include "view/dialogs/dialogs.h"

#include "lesson/exercise/exercise.h"
#include "view/fields/field.h"

static void draw_level(const Ui *ui, Rect row, int level) {
    const Dialog *dialog = &ui->view->dialog;
    Colour ink = draw_list_row(ui, row, level - 1, "Choose this level  (↑  ↓)");
    Rect words = rect_inset(row, GAP, 0);
    ui_printf(ui, cut_left(&words, 80), ALIGN_LEFT, type_bold(16, ink), "Level %d", level);
    int done = ledger_exercises_done(dialog->ledger, level);
    if (done > 0) {
        ui_printf(ui, cut_right(&words, 76), ALIGN_RIGHT, type_plain(14, ink), "%d done", done);
    }
    draw_text(ui, words, type_plain(15, ink), exercise_summary(level));
}

static void draw_seed(const Ui *ui, Rect row) {
    const Dialog *dialog = &ui->view->dialog;
    draw_text(ui, rect_inset(cut_left(&row, 80 + GAP), GAP, 0), type_bold(16, ui->theme->ink),
              "Seed");
    draw_field(ui, cut_left(&row, 190), *dialog->entries[0],
               (FieldLook){.action = action(COMMAND_ENTRY, 0),
                           .focused = true,
                           .at_fault = dialog->notice != NULL});
    cut_left(&row, 8);
    draw_tooltip_button(ui, cut_left(&row, button_width(ui, "Fresh seed")), "Fresh seed",
                        action(COMMAND_IN_DIALOG, EXERCISES_FRESH_SEED), BUTTON_PLAIN,
                        "Pick another seed  (Ctrl R)");
    draw_tooltip_button(ui, cut_right(&row, 96), "Start",
                        action(COMMAND_IN_DIALOG, EXERCISES_START), BUTTON_STRONG,
                        "Start the exercise  (Enter)");
}

void draw_exercises(const Ui *ui, Rect whole) {
    const char *notice = ui->view->dialog.notice;
    Rect room = draw_dialog_frame(ui, whole, (Size){780, 324}, "Exercises").body;
    for (int level = 1; level <= EXERCISE_LEVELS; level++) {
        draw_level(ui, rect_inset(cut_top(&room, 50), 0, 2), level);
    }
    cut_top(&room, PADDING);
    draw_seed(ui, cut_top(&room, CONTROL_HEIGHT));
    cut_left(&room, 80 + GAP);
    draw_text(ui, room, notice ? type_control(ui->theme->bad.text) : type_small(ui),
              notice ? notice
                     : "Type your teacher’s number. The same level and seed give everyone the "
                       "same problem.");
}
