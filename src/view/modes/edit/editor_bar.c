/* The editor's top bar: which file this is, whether it is saved, and the way back to stepping. */
#include "view/bars.h"
#include "view/modes/edit/editor.h"

#include "base/text.h"
#include "base/utf8.h"
#include "document/open_and_save.h"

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
        right_button(ui, row, 0, buttons[i].label, buttons[i].command, buttons[i].look);
        cut_right(row, buttons[i].gap);
    }
}

static const char *file_name(const Ui *ui) {
    const char *path = document_path(editor_form(ui->view)->document);
    return path ? utf8_printable(ui->arena, file_name_of(path)) : "No file yet";
}

void draw_editor_bar(const Ui *ui, Rect rect) {
    const Theme *theme = ui->theme;
    Rect row = draw_top_bar_background(ui, rect);
    left_button(ui, &row, 0, "Lessons", COMMAND_LESSONS, BUTTON_PLAIN);
    cut_left(&row, 4);
    left_button(ui, &row, 0, "New…", COMMAND_NEW, BUTTON_PLAIN);
    cut_left(&row, PADDING);
    draw_buttons(ui, &row);

    Type type = type_bold(19, theme->ink);
    double mark = tag_width(ui, "unsaved");
    Rect name = cut_left(&row, fmin(ui_width(ui, type, file_name(ui)), row.width - mark - GAP));
    draw_text(ui, name, type, file_name(ui));
    cut_left(&row, GAP);
    if (ui->view->unsaved) {
        draw_tag(ui, rect_inset(cut_left(&row, mark), 0, 7), "unsaved", theme->active, TAG_SOFT);
    }
}
