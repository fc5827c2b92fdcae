/* Draws the editor's top bar: the file's name, whether it is saved, and the buttons. */
#include "view/bars_and_cards.h"
#include "view/modes/edit/editor.h"

#include "base/text.h"
#include "document/open_and_save.h"

static void draw_buttons(const Ui *ui, Rect *row) {
    const Document *document = editor_form(ui->view)->document;
    bool can_undo = editor_form(ui->view)->changing || document_can_undo(document);
    draw_button(ui, take_right(row, CONTROL_HEIGHT, 6), "?", action(COMMAND_HELP, 0), BUTTON_PLAIN);
    right_button(ui, row, 0, GAP, "Step through", COMMAND_EDIT,
                 strong_if(!editor_form(ui->view)->fault));
    right_button(ui, row, 0, 4, "Save as…", COMMAND_SAVE_AS, BUTTON_PLAIN);
    right_button(ui, row, 0, GAP, "Save", COMMAND_SAVE, BUTTON_PLAIN);
    right_button(ui, row, 0, 4, "Redo", COMMAND_REDO, enabled_if(document_can_redo(document)));
    right_button(ui, row, 0, GAP, "Undo", COMMAND_UNDO, enabled_if(can_undo));
}

static const char *file_name(const Ui *ui) {
    const char *path = document_path(editor_form(ui->view)->document);
    return path ? utf8_printable(ui->arena, file_name_of(path)) : "No file yet";
}

void draw_editor_bar(const Ui *ui, Rect rect) {
    Rect row = draw_top_bar_background(ui, rect);
    left_button(ui, &row, 0, 4, "Lessons", COMMAND_LESSONS, BUTTON_PLAIN);
    left_button(ui, &row, 0, PADDING, "New…", COMMAND_NEW, BUTTON_PLAIN);
    draw_buttons(ui, &row);

    Type type = type_bold(19, ui->theme->ink);
    double mark = tag_width(ui, "unsaved");
    Rect name = cut_left(&row, fmin(ui_width(ui, type, file_name(ui)), row.width - mark - GAP));
    draw_text(ui, name, type, file_name(ui));
    cut_left(&row, GAP);
    if (ui->view->unsaved) {
        draw_tag(ui, rect_inset(cut_left(&row, mark), 0, 7), "unsaved", ui->theme->active,
                 TAG_SOFT);
    }
}
