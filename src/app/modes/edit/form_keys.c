/* A key in the editor goes to a command, or else to the field, or else moves the focus. */
#include "app/modes/edit/editor.h"

#include "app/frame.h"
#include "app/input/internal.h"
#include "view/modes/edit/bindings.h"
#include "view/modes/edit/form_layout.h"

static bool goes_by_lines(Key key) {
    key = key_unshifted(key);
    return key == KEY_UP || key == KEY_DOWN || key == KEY_HOME || key == KEY_END;
}

TypingResult type_in_field(App *app, Key key) {
    TextBox *box = &editor_of(app)->box;
    if (field_wraps(&box->field) && key_unshifted(key) == KEY_ENTER) {
        return text_box_insert(box, "\n");
    }
    if (field_wraps(&box->field) && goes_by_lines(key)) {
        editor_of(app)->scrolls_to_focus = true;
        invalidate(app);
        current_scene(app);
        invalidate(app);
        FieldLayout layout;
        if (find_focused_layout(app, &layout)) {
            return text_box_key(box, key, &layout, app->clipboard);
        }
    }
    return text_box_key(box, key, NULL, app->clipboard);
}

/* Enter skips labels, and adds a row after the last one. */
static void go_on(App *app) {
    const EditorForm *form = form_in(app);
    store_box(app);
    Spot spot = form->focus;
    FieldKind kind = form_field(form, spot).kind;
    if (kind == FIELD_SCOPE && form_of_row(form, spot.row) == FORM_TABLE) {
        show_cells(app, spot.row);
    } else if (kind == FIELD_NAME || kind == FIELD_WHEN || spot.part == PART_WORDS) {
        focus_on(app, form_neighbour(form, spot, 1), ARRIVE_SELECTING);
    } else if (spot.part == PART_VARIABLES && spot.row + 1 >= form_items(form, spot.part)) {
        add_row(app, ADD_VARIABLE);
    } else {
        focus_on(app, (Spot){spot.part, spot.row + 1, 0}, ARRIVE_SELECTING);
    }
}

/* The problem's two lists count as one here, and a note's fields count as rows. */
static void go_by_rows(App *app, int rows) {
    const EditorForm *form = form_in(app);
    Spot spot = form->focus;
    Spot target = {spot.part, spot.row + rows, spot.column};
    bool at_edge = spot.row == (rows < 0 ? 0 : form_rows(form, spot.part) - 1);
    if (spot.part == PART_NOTES && (rows == 1 || rows == -1)) {
        target = form_neighbour(form, spot, rows);
    } else if (at_edge) {
        target = form_neighbour(
            form, form_clamp(form, (Spot){spot.part, spot.row, rows < 0 ? 0 : INT32_MAX}),
            rows < 0 ? -1 : 1);
        target.column = 0;
    }
    if (tab_of(target.part) == tab_of(spot.part)) {
        focus_on(app, target, ARRIVE_AT_END);
    }
}

static void navigate(App *app, Key key) {
    const EditorForm *form = form_in(app);
    if (key_unshifted(key) == KEY_TAB) {
        store_box(app); /* A spare row that has been typed in has another after it. */
        focus_on(app, form_neighbour(form, form->focus, key == KEY_TAB ? 1 : -1), ARRIVE_SELECTING);
    } else if (key_unshifted(key) == KEY_ENTER) {
        go_on(app);
    } else if (key == KEY_UP || key == KEY_DOWN) {
        store_box(app);
        go_by_rows(app, key == KEY_UP ? -1 : 1);
    } else if (key == KEY_PAGE_UP || key == KEY_PAGE_DOWN) {
        int page = form_layout(&app->view).panes[form->focus.part].shown;
        go_by_rows(app, key == KEY_PAGE_UP ? -page : page);
    }
}

void editor_key(App *app, Key key) {
    const EditorForm *form = form_in(app);
    const Binding *binding = form->ticks ? binding_in(CELL_BINDINGS, key) : NULL;
    binding = binding ? binding : binding_in(EDITOR_BINDINGS, key);
    if (binding) {
        app_perform(app, binding->action);
    } else if (form->ticks) {
        cells_key(app, key);
    } else {
        TypingResult typing = type_in_field(app, key);
        editor_of(app)->scrolls_to_focus = true;
        if (typing == TYPING_CHANGED) {
            box_changed(app);
        } else if (typing == TYPING_IGNORED) {
            navigate(app, key);
        }
    }
}
