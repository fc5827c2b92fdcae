/* What a new lesson can start from. The first choice is an empty one, and the rest are starters. */
#include "view/fields/field.h"

#include "document/starter_lessons.h"
#include "view/dialogs/dialogs.h"

static void draw_choice(const Ui *ui, Rect row, int index) {
    const Dialog *dialog = &ui->view->dialog;
    const Choice *choice = &dialog->choices.items[index];
    Action highlight = action(COMMAND_HIGHLIGHT, index);
    Colour ink = draw_button_face(ui, row, highlight,
                                  index == dialog->highlighted ? BUTTON_STRONG : BUTTON_QUIET);
    scene_region(ui->scene, row, highlight, "Start from this  (↑  ↓)");
    row = rect_inset(row, GAP, 0);
    scene_text(ui->scene, cut_left(&row, 150), ALIGN_LEFT, (Type){FACE_TEXT_BOLD, 16, ink},
               choice->title);
    scene_text(ui->scene, row, ALIGN_LEFT, (Type){FACE_TEXT, 15, ink}, choice->summary);
}

static void draw_number(const Ui *ui, Rect *row, int entry, const char *meaning) {
    const Dialog *dialog = &ui->view->dialog;
    draw_field(
        ui, cut_left(row, entry == 0 ? 64 : 110), *dialog->entries[entry],
        (FieldLook){.action = action(COMMAND_ENTRY, entry), .focused = dialog->entry == entry});
    cut_left(row, 8);
    cut_left(row, 2 * GAP + scene_text(ui->scene, *row, ALIGN_LEFT,
                                       (Type){FACE_TEXT, 15, ui->theme->ink}, meaning));
}

void draw_starters(const Ui *ui, Rect whole) {
    const Dialog *dialog = &ui->view->dialog;
    Rect room = draw_dialog_frame(ui, whole, (Size){780, 428}, "New lesson").body;
    for (int i = 0; i < dialog->choices.count; i++) {
        draw_choice(ui, rect_inset(cut_top(&room, 46), 0, 2), i);
    }
    Rect foot = cut_bottom(&room, CONTROL_HEIGHT);
    Rect create = cut_right(&foot, button_width(ui, "Create") + GAP);
    draw_button(ui, create, "Create", action(COMMAND_CONFIRM, 0), BUTTON_STRONG);
    scene_region(ui->scene, create, action(COMMAND_CONFIRM, 0), "Create the lesson  (Enter)");
    if (dialog->highlighted > 0) {
        const Starter *starter = starter_of((StarterKind)(dialog->highlighted - 1));
        draw_number(ui, &foot, 0,
                    arena_printf(ui->arena, "%s, from %d to %d", starter->size, starter->least,
                                 starter->most));
        if (starter->is_seeded) {
            draw_number(ui, &foot, 1, "as the seed");
        }
    }
    if (dialog->notice) {
        scene_text(ui->scene, room, ALIGN_LEFT, (Type){FACE_TEXT_MEDIUM, 15, ui->theme->bad.text},
                   dialog->notice);
    }
}
