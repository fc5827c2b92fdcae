/* A folder's entries, and a line to type in: for opening a file, or for saving one. */
#include "view/dialogs/dialogs.h"

#include "base/utf8.h"
#include "view/fields/field.h"
#include "view/icons.h"

#include <math.h>

/* Of a long path, the end says the most. */
static const char *tail_that_fits(const Ui *ui, Type type, const char *text, double width) {
    const char *shown = text;
    while (*text && text_width(ui->scene, type, shown) > width) {
        utf8_next(&text);
        shown = arena_printf(ui->arena, "…%s", text);
    }
    return shown;
}

static void draw_place(const Ui *ui, Rect row) {
    const Dialog *dialog = &ui->view->dialog;
    Rect up = cut_left(&row, CONTROL_HEIGHT);
    draw_icon_button(ui, up, ICON_UP, action(COMMAND_FOLDER_UP, 0), BUTTON_PLAIN);
    scene_region(ui->scene, up, action(COMMAND_FOLDER_UP, 0), "The folder above  (Ctrl ↑)");
    cut_left(&row, 6);
    Rect home = cut_left(&row, button_width(ui, "Home"));
    draw_button(ui, home, "Home", action(COMMAND_FOLDER_HOME, 0), BUTTON_PLAIN);
    scene_region(ui->scene, home, action(COMMAND_FOLDER_HOME, 0),
                 "Your home folder  (type ~ and Enter)");
    cut_left(&row, GAP);
    Type type = {FACE_TEXT_MEDIUM, 16, ui->theme->ink};
    scene_text(ui->scene, row, ALIGN_LEFT, type,
               tail_that_fits(ui, type, utf8_printable(ui->arena, dialog->folder), row.width));
}

static void draw_typed(const Ui *ui, Rect row) {
    const Dialog *dialog = &ui->view->dialog;
    bool saves = dialog->kind == DIALOG_SAVE;
    if (saves) {
        Rect button = cut_right(&row, button_width(ui, "Save") + GAP);
        cut_right(&row, 6);
        draw_button(ui, button, "Save", action(COMMAND_CONFIRM, 0), BUTTON_STRONG);
        scene_region(ui->scene, button, action(COMMAND_CONFIRM, 0), "Save in this folder  (Enter)");
    }
    draw_field(ui, row, *dialog->entries[0],
               (FieldLook){.action = action(COMMAND_ENTRY, 0),
                           .placeholder = saves ? "Type a name, or a whole path"
                                                : "Type part of a name, or a whole path",
                           .focused = true});
}

static void draw_entry(const Ui *ui, Rect row, int index) {
    const Choice *choice = &ui->view->dialog.choices.items[index];
    bool highlighted = index == ui->view->dialog.highlighted;
    Colour ink = draw_button_face(ui, row, action(COMMAND_CHOOSE, index),
                                  highlighted ? BUTTON_STRONG : BUTTON_QUIET);
    Colour icon = choice->is_folder ? ui->theme->waiting.line : ui->theme->plain.line;
    draw_icon(ui, choice->is_folder ? ICON_FOLDER : ICON_FILE, rect_centre(cut_left(&row, 42)), 15,
              highlighted ? ink : icon);
    cut_right(&row, GAP);
    scene_text(ui->scene, row, ALIGN_LEFT, (Type){FACE_TEXT, 16, ink}, choice->title);
}

static void draw_scroll_bar(const Ui *ui, Rect bar, Page page, int total) {
    scene_region(ui->scene, bar, action(COMMAND_SCROLL_BAR, 0), NULL);
    bar = rect_inset(bar, 6, 0);
    scene_box(ui->scene, bar, 4, (Style){.fill = ui->theme->control});
    double height = fmax(24, bar.height * page.count / total);
    Rect thumb = {bar.x, bar.y + (bar.height - height) * page.first / (total - page.count),
                  bar.width, height};
    scene_box(ui->scene, thumb, 4, (Style){.fill = ui->theme->plain.line});
}

void draw_browser(const Ui *ui, Rect whole) {
    const Dialog *dialog = &ui->view->dialog;
    const char *title =
        dialog->kind == DIALOG_SAVE ? dialog->title : "Open a lesson, or a student’s answer";
    Rect room = draw_dialog_frame(ui, whole, (Size){760, 580}, title).body;
    draw_place(ui, cut_top(&room, CONTROL_HEIGHT));
    cut_top(&room, 8);
    draw_typed(ui, cut_top(&room, CONTROL_HEIGHT));
    cut_top(&room, 8);
    if (dialog->choices.count == 0) {
        scene_paragraph(ui->scene, rect_inset(room, GAP, GAP), ALIGN_LEFT,
                        (Type){FACE_TEXT, 16, ui->theme->plain.text}, dialog->notice);
        return;
    }
    Page page = {dialog->top, min_int(BROWSER_ROWS, dialog->choices.count - dialog->top)};
    if (page.count < dialog->choices.count) {
        draw_scroll_bar(ui, cut_right(&room, 20), page, dialog->choices.count);
    }
    double height = room.height / BROWSER_ROWS;
    for (int i = page.first; i < page.first + page.count; i++) {
        draw_entry(ui, rect_inset(cut_top(&room, height), 0, 1), i);
    }
}
