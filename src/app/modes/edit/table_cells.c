/* The cells of the table constraint whose row has the focus. */
#include "app/modes/edit/editor.h"

#include "csp/table.h"
#include "view/modes/edit/form_layout.h"

static void move_to_cell(Editor *editor, int row, int column) {
    editor->form.cell_row = clamp_int(row, 0, ticks_rows(&editor->ticks) - 1);
    editor->form.cell_column = clamp_int(column, 0, ticks_columns(&editor->ticks) - 1);
    editor->scrolls_to_focus = true;
}

static void refresh_cells(App *app) {
    Editor *editor = editor_of(app);
    EditorForm *form = &editor->form;
    arena_destroy(editor->ticks_arena);
    editor->ticks_arena = arena_create();
    bool found =
        form->focus.part == PART_CONSTRAINTS && !form_is_spare(form, form->focus) &&
        document_ticks(form->document, form->focus.row, &editor->ticks, editor->ticks_arena);
    form->ticks = found ? &editor->ticks : NULL;
    if (found) {
        move_to_cell(editor, form->cell_row, form->cell_column);
    }
}

void follow_document(App *app) {
    EditorForm *form = form_in(app);
    bool shows_cells = form->ticks != NULL;
    focus_on(app, form->focus, ARRIVE_AT_END);
    if (shows_cells) {
        refresh_cells(app);
    }
    note_change(app);
}

void show_cells(App *app, int constraint) {
    EditorForm *form = form_in(app);
    if (constraint == NONE) {
        focus_on(app, form->focus, ARRIVE_AT_END);
        return;
    }
    focus_on(app, (Spot){PART_CONSTRAINTS, constraint, 0}, ARRIVE_AT_END);
    form->cell_row = form->cell_column = 0;
    refresh_cells(app);
    if (!form->ticks) {
        editor_notice(app, "The table’s variables must be right first");
    }
}

void tick_cell(App *app, int place) {
    Editor *editor = editor_of(app);
    EditorForm *form = &editor->form;
    if (!form->ticks) {
        return;
    }
    if (place != NONE) {
        int across = form_layout(&app->view).panes[SCROLL_TABLE_COLUMNS].shown;
        move_to_cell(editor, form->tops[SCROLL_TABLE_ROWS] + place / across,
                     form->tops[SCROLL_TABLE_COLUMNS] + place % across);
    }
    int tuple[MAX_ARITY];
    ticks_tuple(form->ticks, form->cell_row, form->cell_column, tuple);
    document_tick(app->work.document, form->focus.row, tuple,
                  !table_allows(form->ticks->table, tuple));
    follow_document(app);
}

void tick_all_cells(App *app, bool allowed) {
    if (form_in(app)->ticks) {
        document_tick_all(app->work.document, form_in(app)->focus.row, allowed);
        follow_document(app);
    }
}

void cells_key(App *app, Key key) {
    const EditorForm *form = form_in(app);
    int page = form_layout(&app->view).panes[SCROLL_TABLE_ROWS].shown;
    int width = ticks_columns(form->ticks);
    const struct {
        Key key;
        int down, right;
    } moves[] = {{KEY_UP, -1, 0},         {KEY_DOWN, 1, 0},         {KEY_LEFT, 0, -1},
                 {KEY_RIGHT, 0, 1},       {KEY_TAB, 0, 1},          {KEY_SHIFT + KEY_TAB, 0, -1},
                 {KEY_PAGE_UP, -page, 0}, {KEY_PAGE_DOWN, page, 0}, {KEY_HOME, 0, -width},
                 {KEY_END, 0, width}};
    for (int i = 0; i < COUNT_OF(moves); i++) {
        if (moves[i].key == key) {
            move_to_cell(editor_of(app), form->cell_row + moves[i].down,
                         form->cell_column + moves[i].right);
        }
    }
}
