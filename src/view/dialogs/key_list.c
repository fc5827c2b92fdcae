/* Draws the list of keys. Each line, except those of practice, is also a button for its command. */
#include "view/dialogs/draw_dialog.h"

#include "view/browser_keys.h"
#include "view/modes/modes.h"

enum { COLUMNS = 4, MAX_COLUMN_LINES = 21 };

static const struct {
    const char *name;
    int page, column;
} PLACES[GROUP_COUNT] = {
    [GROUP_STEPS] = {"Stepping", 0, 0},      [GROUP_BY_HAND] = {"By hand", 0, 0},
    [GROUP_ALGORITHM] = {"Algorithm", 0, 1}, [GROUP_SEARCH] = {"Search", 0, 2},
    [GROUP_TREE] = {"Search tree", 0, 2},    [GROUP_GRAPH] = {"Graph", 0, 3},
    [GROUP_LESSONS] = {"Lessons", 1, 0},     [GROUP_DISPLAY] = {"Display", 1, 2},
    [GROUP_PRACTICE] = {"In practice", 1, 1}};

Rect draw_key_column(const Ui *ui, Rect room, int index, int count) {
    double pitch = (room.width + 22) / count;
    Rect column = {room.x - 6 + index * pitch, room.y, pitch - 10, room.height};
    if (index > 0) {
        fill_rect(ui, (Rect){column.x - 5, room.y, 1, room.height}, 0, ui->theme->border);
    }
    return column;
}

void draw_key_line(const Ui *ui, Rect row, const char *description, const char *key_names) {
    row = rect_inset(row, 6, 0);
    Type keys = type_bold(14, ui->theme->waiting.text);
    cut_right(&row,
              draw_on_right(ui, row, keys, name_keys_for(ui->view, key_names, ui->arena)) + 8);
    draw_text(ui, row, type_plain(15, ui->theme->ink), description);
}

void draw_bindings(const Ui *ui, Rect *column, const Binding *table, Group group, double height) {
    for (const Binding *binding = table; binding->description; binding++) {
        if (binding->group == group) {
            Rect row = cut_top(column, height);
            if (group != GROUP_PRACTICE) {
                draw_button_face(ui, row, action(COMMAND_CHOOSE, (int)(binding - table)),
                                 BUTTON_QUIET);
            }
            draw_key_line(ui, row, binding->description, binding->key_names);
        }
    }
}

static void draw_mouse(const Ui *ui, Rect column, double height) {
    column = rect_inset(column, 6, 0);
    draw_text(ui, cut_top(&column, height), type_title(ui), "Mouse");
    draw_paragraph(ui, column, type_plain(15, ui->theme->ink),
                   "Click a value or a constraint to ask about it, a waiting arc to revise it "
                   "next, or a node to go there. Drag to move or pan. The wheel zooms.");
}

static void draw_tabs(const Ui *ui, Rect heading) {
    static const char *const names[KEYS_PAGES] = {"The run", "Lessons, practice and display"};
    Segments tabs = {names, KEYS_PAGES, COMMAND_KEYS_PAGE, 1U << ui->view->keys_page};
    draw_segments(ui, cut_left(&heading, segments_width(ui, tabs)), tabs);
    draw_text(ui, rect_inset(heading, GAP, 0), type_small(ui), "Tab turns the page");
}

void draw_keys(const Ui *ui, Rect whole) {
    DialogFrame frame = draw_dialog_frame(ui, whole, (Size){1240, 640}, "Keys");
    draw_tabs(ui, frame.heading);
    Rect room = frame.body;
    double height = fmin(27, room.height / MAX_COLUMN_LINES);
    Rect columns[COLUMNS];
    for (int i = 0; i < COLUMNS; i++) {
        columns[i] = draw_key_column(ui, room, i, COLUMNS);
    }
    for (Group group = 0; group < GROUP_COUNT; group++) {
        if (PLACES[group].name && PLACES[group].page == ui->view->keys_page) {
            Rect *column = &columns[PLACES[group].column];
            draw_text(ui, rect_inset(cut_top(column, height), 6, 0), type_title(ui),
                      PLACES[group].name);
            draw_bindings(ui, column, group == GROUP_PRACTICE ? PRACTICE_BINDINGS : BINDINGS, group,
                          height);
            cut_top(column, height / 2);
        }
    }
    if (ui->view->keys_page == 1) {
        draw_mouse(ui, columns[COLUMNS - 1], height);
    }
}
