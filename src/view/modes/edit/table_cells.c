/* Draws a table constraint as a grid of cells to tick. */
#include "view/modes/edit/editor.h"

#include "base/string_builder.h"
#include "csp/table.h"

static Type type_value(const Ui *ui, bool is_current) {
    return type_math(15, is_current ? ui->theme->waiting.text : ui->theme->ink);
}

/* The names of the variables that choose a row or, given a tuple, their values. */
static const char *row_text(const Ui *ui, const int *tuple) {
    const Ticks *ticks = editor_form(ui->view)->ticks;
    Builder text = {.arena = ui->arena};
    for (int i = 0; i < ticks->arity - 1; i++) {
        const Variable *variable = &ticks->variables[i];
        builder_printf(&text, "%s%s", i > 0 ? ", " : "",
                       tuple ? variable->values[tuple[i]].text : variable->name);
    }
    return builder_text(&text);
}

static void draw_cell(const Ui *ui, Rect box, Action tick, bool allowed, bool is_current) {
    const Theme *theme = ui->theme;
    Style style = outlined(allowed ? theme->good.soft : theme->plain.soft,
                           is_hovered(ui, tick) ? theme->plain.line : theme->border, 1);
    if (is_current) {
        style.stroke = theme->waiting.line;
        style.width = 2.5;
    }
    draw_rect(ui, box, 6, style);
    add_control(ui, box, tick);
    if (allowed) {
        draw_icon(ui, ICON_TICK, rect_centre(box), 13, theme->good.text);
    }
}

/* A cell's action numbers it among those on show. */
static void draw_row(const Ui *ui, const FormLayout *layout, int place) {
    const EditorForm *form = editor_form(ui->view);
    const Pane *rows = &layout->panes[SCROLL_TABLE_ROWS];
    const Pane *columns = &layout->panes[SCROLL_TABLE_COLUMNS];
    int row = form->tops[SCROLL_TABLE_ROWS] + place;
    int left = form->tops[SCROLL_TABLE_COLUMNS];
    Rect strip = {rows->rows.x, rows->rows.y + place * rows->pitch, rows->rows.width, rows->pitch};
    int tuple[MAX_ARITY] = {0};
    for (int i = 0; i < min_int(columns->shown, columns->total - left); i++) {
        ticks_tuple(form->ticks, row, left + i, tuple);
        draw_cell(ui, rect_inset(cut_left(&strip, columns->pitch), 2, 2),
                  action(COMMAND_TICK, place * columns->shown + i),
                  table_allows(form->ticks->table, tuple),
                  row == form->cell_row && left + i == form->cell_column);
    }
    if (form->ticks->arity > 1) {
        draw_on_right(ui, (Rect){rows->heading.x, strip.y, rows->heading.width - 8, strip.height},
                      type_value(ui, row == form->cell_row), row_text(ui, tuple));
    }
}

static void draw_column_names(const Ui *ui, const FormLayout *layout) {
    const EditorForm *form = editor_form(ui->view);
    const Pane *columns = &layout->panes[SCROLL_TABLE_COLUMNS];
    const Variable *last = &form->ticks->variables[form->ticks->arity - 1];
    Rect values = columns->heading;
    draw_text(ui, rect_inset(cut_top(&values, values.height / 2), 10, 0),
              type_math_bold(15, ui->theme->ink), last->name);
    Rect beside = layout->panes[SCROLL_TABLE_ROWS].heading;
    draw_on_right(ui, (Rect){beside.x, values.y, beside.width - 8, values.height},
                  type_math_bold(15, ui->theme->ink), row_text(ui, NULL));
    int left = form->tops[SCROLL_TABLE_COLUMNS];
    for (int a = left; a < min_int(left + columns->shown, columns->total); a++) {
        draw_centred(ui, rect_inset(cut_left(&values, columns->pitch), 2, 0),
                     type_value(ui, a == form->cell_column), last->values[a].text);
    }
}

void draw_cells(const Ui *ui, const FormLayout *layout) {
    Rect heading = rect_inset(layout->panes[PART_CONSTRAINTS].heading, 0, 5);
    draw_small_button(ui, &heading, "Done", action(COMMAND_CELLS, NONE), BUTTON_STRONG);
    draw_small_button(ui, &heading, "None", action(COMMAND_TICK_ALL, false), BUTTON_PLAIN);
    draw_small_button(ui, &heading, "All", action(COMMAND_TICK_ALL, true), BUTTON_PLAIN);
    draw_text(ui, heading, type_title(ui), "Tick what is allowed");
    draw_column_names(ui, layout);
    const Pane *rows = &layout->panes[SCROLL_TABLE_ROWS];
    int count = min_int(rows->shown, rows->total - editor_form(ui->view)->tops[SCROLL_TABLE_ROWS]);
    for (int place = 0; place < count; place++) {
        draw_row(ui, layout, place);
    }
    Rect grid = rows->rows;
    grid.height = count * rows->pitch;
    draw_pane_bar(ui, (Rect){rect_right(grid), grid.y, BAR_WIDTH, grid.height}, layout,
                  SCROLL_TABLE_ROWS);
    draw_pane_bar(ui, (Rect){grid.x, rect_bottom(grid), grid.width, BAR_WIDTH}, layout,
                  SCROLL_TABLE_COLUMNS);
}
