/* Work that takes a while: what it is, how far it has got, and a way to stop it. */
#include "view/dialogs/dialogs.h"

void draw_waiting(const Ui *ui, Rect whole) {
    const Dialog *dialog = &ui->view->dialog;
    int scrim = ui->scene->regions.count;
    Rect room = draw_dialog_frame(ui, whole, (Size){560, 168}, dialog->title).body;
    /* A click that only brings the window to the front must not cancel the work. */
    ui->scene->regions.items[scrim].action = action(COMMAND_NONE, 0);
    Rect foot = cut_bottom(&room, CONTROL_HEIGHT);
    draw_button(ui, cut_right(&foot, button_width(ui, "Cancel") + GAP), "Cancel",
                action(COMMAND_CLOSE, 0), BUTTON_PLAIN);
    cut_right(&foot, GAP);
    ui_printf(ui, cut_right(&foot, 44), ALIGN_RIGHT, type_small(ui), "%d%%",
              (int)(100 * dialog->share));
    scene_text(ui->scene, foot, ALIGN_LEFT, type_small(ui), dialog->notice);
    Rect bar = rect_inset(room, 0, (room.height - 10) / 2);
    scene_box(ui->scene, bar, 5, (Style){.fill = ui->theme->control_hover});
    bar.width = bar.height + (bar.width - bar.height) * dialog->share;
    scene_box(ui->scene, bar, 5, (Style){.fill = ui->theme->waiting.line});
}
