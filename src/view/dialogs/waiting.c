/* Draws a card for slow work: what it is, how far it has got, and a button to stop it. */
#include "view/dialogs/waiting.h"

#include "view/dialogs/draw_dialog.h"

/* With no share to show, a short piece of the bar goes to and fro. */
static void draw_bar(const Ui *ui, Rect bar, double share) {
    fill_rect(ui, bar, 5, ui->theme->control_hover);
    if (share < 0) {
        bar.x += 0.75 * bar.width * ui->progress;
        bar.width *= 0.25;
    } else {
        bar.width = bar.height + (bar.width - bar.height) * fmin(share, 1);
    }
    fill_rect(ui, bar, 5, ui->theme->waiting.line);
}

void draw_waiting(const Ui *ui, Rect whole) {
    const Dialog *dialog = &ui->view->dialog;
    int scrim = ui->scene->regions.count;
    Rect room = draw_dialog_frame(ui, whole, (Size){560, 168}, dialog->title).body;
    /* A click that only brings the window to the front must not cancel the work. */
    ui->scene->regions.items[scrim].action = action(COMMAND_NONE, 0);
    Rect foot = cut_bottom(&room, CONTROL_HEIGHT);
    right_button(ui, &foot, GAP, GAP, "Cancel", COMMAND_CLOSE, BUTTON_PLAIN);
    if (dialog->share >= 0) {
        draw_on_right(ui, cut_right(&foot, 44), type_small(ui),
                      ui_format(ui, "%d%%", (int)(100 * dialog->share)));
    }
    draw_text(ui, foot, type_small(ui), dialog->notice);
    draw_bar(ui, rect_inset(room, 0, (room.height - 10) / 2), dialog->share);
}

/* The card takes the place of any menu, dialog or tooltip. The arrows of a huge graph are left out,
 * because painting them would itself keep the user waiting. */
static void draw_behind(Scene *scene, const Scene *behind) {
    enum { MAX_ITEMS = 6000 };
    scene->background = behind->background;
    for (int i = 0; i < behind->items.count && behind->items.items[i].layer == 0; i++) {
        const Item *item = &behind->items.items[i];
        if (behind->items.count <= MAX_ITEMS || item->kind == ITEM_BOX || item->kind == ITEM_TEXT) {
            ARRAY_PUSH(scene->arena, &scene->items, *item);
        }
    }
}

Scene *waiting_scene(const View *view, const Scene *behind, double seconds, Measurer measurer,
                     Arena *arena) {
    Scene *scene = scene_create(arena, measurer, view->width, view->height);
    double pace = view->preferences.reduce_motion ? 0.5 : 2.5;
    Ui ui = {.scene = scene,
             .arena = arena,
             .theme = &THEMES[view->preferences.theme],
             .view = view,
             .progress = (1 - cos(pace * seconds)) / 2};
    scene->background = ui.theme->background;
    double scale = fmax(view->density, view->height / 810.0);
    if (behind) {
        draw_behind(scene, behind);
        scale = behind->transform.scale;
    }
    scene->transform = (Transform){.scale = scale};
    Rect whole = {0, 0, view->width / scale, view->height / scale};
    draw_waiting(&ui, whole);
    return scene;
}
