/* Draws the dialog that chooses an exercise by its level and seed. */
#include "view/dialogs/draw_dialog.h"

#include "lesson/exercise/exercise.h"
#include "view/fields/field.h"

static void draw_level(const Ui *ui, Rect row, int level) {
    Colour ink = draw_list_row(ui, row, level - 1, "Choose this level  (↑  ↓)");
    Rect words = rect_inset(row, GAP, 0);
    draw_text(ui, cut_left(&words, 80), type_bold(16, ink), ui_format(ui, "Level %d", level));
    int done = study_exercises_done(ui->view->dialog.study, level);
    if (done > 0) {
        draw_on_right(ui, cut_right(&words, 76), type_plain(14, ink),
                      ui_format(ui, "%d done", done));
    }
    draw_text(ui, words, type_plain(15, ink), exercise_summary(level));
}

static void draw_seed(const Ui *ui, Rect row) {
    draw_text(ui, rect_inset(cut_left(&row, 80 + GAP), GAP, 0), type_bold(16, ui->theme->ink),
              "Seed");
    draw_field(ui, take_left(&row, 190, 8), *ui->view->dialog.entries[0],
               (FieldLook){.action = action(COMMAND_ENTRY, 0),
                           .focused = true,
                           .at_fault = ui->view->dialog.notice != NULL});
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
