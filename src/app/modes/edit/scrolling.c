/* Which rows of the editor's lists, and which cells of a table, are on show. */
#include "app/modes/edit/editor.h"

#include "view/modes/edit/form_layout.h"

static void reveal(EditorForm *form, const FormLayout *layout, int pane, int index) {
    form->tops[pane] = clamp_int(form->tops[pane], index - layout->panes[pane].shown + 1, index);
}

void settle_scrolling(App *app) {
    EditorForm *form = form_in(app);
    FormLayout layout = form_layout(&app->view);
    if (editor_of(app)->scrolls_to_focus && form->ticks) {
        reveal(form, &layout, SCROLL_TABLE_ROWS, form->cell_row);
        reveal(form, &layout, SCROLL_TABLE_COLUMNS, form->cell_column);
    } else if (editor_of(app)->scrolls_to_focus) {
        reveal(form, &layout, (int)form->focus.part, form->focus.row);
    }
    editor_of(app)->scrolls_to_focus = false;
    for (int i = 0; i < SCROLL_COUNT; i++) {
        if (layout.panes[i].shown > 0) {
            form->tops[i] =
                clamp_int(form->tops[i], 0, layout.panes[i].total - layout.panes[i].shown);
        }
    }
}

/* A field of prose shows the lines round its caret, so there the wheel moves the caret. */
static bool scroll_prose(App *app, int notches) {
    Action focused = action(COMMAND_FIELD, spot_number(form_in(app)->focus));
    bool moved = false;
    if (action_equals(app->view.hover, focused) && field_wraps(&editor_of(app)->box.field)) {
        for (int i = 0; i < 3; i++) {
            moved |= type_in_field(app, notches > 0 ? KEY_UP : KEY_DOWN) == TYPING_MOVED;
        }
    }
    return moved;
}

void scroll_editor(App *app, int notches) {
    Point place = from_pixels(editor_screen(&app->view).transform, app->view.pointer);
    FormLayout layout = form_layout(&app->view);
    invalidate(app);
    if (scroll_prose(app, notches)) {
        return;
    }
    for (int i = 0; i < SCROLL_COUNT; i++) {
        const Pane *pane = &layout.panes[i];
        Rect area = rect_inset(rect_union(pane->heading, pane->rows), -BAR_WIDTH, 0);
        if (pane->shown > 0 && pane->shown < pane->total && rect_contains(area, place)) {
            form_in(app)->tops[i] -= notches * (i == PART_NOTES ? 1 : 3);
            return;
        }
    }
}

void drag_pane_bar(App *app) {
    int index = app->mouse.press.region.action.argument;
    Rect bar = app->mouse.press.region.bounds;
    Point pointer = app->view.pointer;
    Pane pane = form_layout(&app->view).panes[index];
    double fraction = index == SCROLL_TABLE_COLUMNS ? (pointer.x - bar.x) / bar.width
                                                    : (pointer.y - bar.y) / bar.height;
    form_in(app)->tops[index] = (int)(clamp(fraction, 0, 1) * pane.total) - pane.shown / 2;
    invalidate(app);
}
