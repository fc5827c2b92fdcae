/* The editor's top bar: which file this is, whether it is saved, and the way back to stepping. */
#include "view/modes/edit/editor.h"

#include "base/text.h"
#include "base/utf8.h"
#include "document/open_and_save.h"

#include <math.h>
#include <string.h>

static void draw_buttons(const Ui *ui, Rect *row) {
    const Document *document = editor_form(ui->view)->document;
    bool can_undo = editor_form(ui->view)->changing || document_can_undo(document);
    const struct {
        const char *label;
        Command command;
        ButtonLook look;
        double gap;
    } buttons[] = {
        {"Step through", COMMAND_EDIT, editor_form(ui->view)->fault ? BUTTON_PLAIN : BUTTON_STRONG,
         GAP},
        {"Save as…", COMMAND_SAVE_AS, BUTTON_PLAIN, 4},
        {"Save", COMMAND_SAVE, BUTTON_PLAIN, GAP},
        {"Redo", COMMAND_REDO, document_can_redo(document) ? BUTTON_PLAIN : BUTTON_DISABLED, 4},
        {"Undo", COMMAND_UNDO, can_undo ? BUTTON_PLAIN : BUTTON_DISABLED, GAP}};
    draw_button(ui, cut_right(row, CONTROL_HEIGHT), "?", action(COMMAND_HELP, 0), BUTTON_PLAIN);
    cut_right(row, 6);
    for (int i = 0; i < COUNT_OF(buttons); i++) {
        draw_button(ui, cut_right(row, button_width(ui, buttons[i].label)), buttons[i].label,
                    action(buttons[i].command, 0), buttons[i].look);
        cut_right(row, buttons[i].gap);
    }
}

static const char *file_name(const Ui *ui) {
    const char *path = document_path(editor_form(ui->view)->document);
    return path ? utf8_printable(ui->arena, file_name_of(path)) : "No file yet";
}

void draw_editor_bar(const Ui *ui, Rect rect) {
    const Theme *theme = ui->theme;
    scene_box(ui->scene, rect, 0, (Style){.fill = theme->surface});
    scene_box(ui->scene, (Rect){rect.x, rect_bottom(rect) - 1, rect.width, 1}, 0,
              (Style){.fill = theme->border});
    Rect row = rect_inset(rect, GAP, (rect.height - CONTROL_HEIGHT) / 2);
    draw_button(ui, cut_left(&row, button_width(ui, "Lessons")), "Lessons",
                action(COMMAND_LESSONS, 0), BUTTON_PLAIN);
    cut_left(&row, 4);
    draw_button(ui, cut_left(&row, button_width(ui, "New…")), "New…", action(COMMAND_NEW, 0),
                BUTTON_PLAIN);
    cut_left(&row, PADDING);
    draw_buttons(ui, &row);

    Type type = {FACE_TEXT_BOLD, 19, theme->ink};
    double mark = tag_width(ui, "unsaved");
    Rect name =
        cut_left(&row, fmin(text_width(ui->scene, type, file_name(ui)), row.width - mark - GAP));
    scene_text(ui->scene, name, ALIGN_LEFT, type, file_name(ui));
    cut_left(&row, GAP);
    if (ui->view->unsaved) {
        draw_tag(ui, rect_inset(cut_left(&row, mark), 0, 7), "unsaved", theme->active, TAG_SOFT);
    }
}
