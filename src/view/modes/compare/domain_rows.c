/* Draws a row of values for each variable, in place of a graph too small to read. */
#include "view/modes/compare/compare.h"

#include "view/graph/step_marks.h"

enum {
    MIN_ROW_HEIGHT = 15,
    MAX_ROW_HEIGHT = 34,
    COLUMN_GAP = 14,
    MAX_COLUMNS = 3,
    MAX_SHOWN_VALUES = 24
};
static const double TYPE_TO_ROW = 0.66;

typedef struct {
    int columns, rows;
    double height; /* The height of a row; 0 if the rows do not fit. */
    double name_width, value_width, column_width; /* In row heights. */
} RowLayout;

static double width_of(const Ui *ui, Face face, const char *text) {
    return text_nominal_width(ui->scene->measurer, (Type){face, 100, 0}, text) * TYPE_TO_ROW / 100;
}

static RowLayout fit_rows(const Ui *ui, Rect room) {
    const Problem *problem = &ui->view->lesson->problem;
    Dimensions size = dimensions_of(problem);
    RowLayout layout = {.value_width = 1.1};
    if (size.d > MAX_SHOWN_VALUES || size.n > MAX_COLUMNS * room.height / MIN_ROW_HEIGHT) {
        return layout;
    }
    for (int x = 0; x < size.n; x++) {
        layout.name_width =
            fmax(layout.name_width, width_of(ui, FACE_MATH_BOLD, variable_name(problem, x)) + 0.5);
        for (int a = 0; a < domain_size(problem, x); a++) {
            layout.value_width =
                fmax(layout.value_width, width_of(ui, FACE_MATH, value_text(problem, x, a)) + 0.5);
        }
    }
    layout.column_width = layout.name_width + size.d * layout.value_width;
    for (int columns = 1; columns <= MAX_COLUMNS; columns++) {
        int rows = (size.n + columns - 1) / columns;
        double across = (room.width - (columns - 1) * COLUMN_GAP) / columns / layout.column_width;
        double height = fmin(MAX_ROW_HEIGHT, fmin(across, room.height / rows));
        if (height >= MIN_ROW_HEIGHT && height > layout.height) {
            layout.columns = columns;
            layout.rows = rows;
            layout.height = height;
        }
    }
    return layout;
}

/* The rings are coloured as on the graph. */
static Style marked_style(const Theme *theme, Mark mark, Colour fill) {
    const Colour rings[] = {[MARK_TRIED] = theme->plain.line,
                            [MARK_SUPPORT] = theme->good.line,
                            [MARK_AT_WORK] = theme->active.line,
                            [MARK_CONFLICT] = theme->bad.line};
    return (Style){fill, rings[mark], 2, mark == MARK_TRIED};
}

static void draw_value(const Ui *ui, Rect cell, int x, int a, Mark mark) {
    const Theme *theme = ui->theme;
    int removed_at = ui->state->removed_at[value_id(ui->problem, x, a)];
    Colour fill = theme->waiting.soft;
    Type type = type_math(TYPE_TO_ROW * cell.height, theme->ink);
    if (removed_at != NONE) {
        bool just_now = step_holds(&ui->step, removed_at) && !state_is_assigned(ui->state, x);
        fill = just_now ? theme->bad.soft : 0;
        type.colour = just_now ? theme->bad.text : theme->plain.text;
    } else if (state_is_assigned(ui->state, x)) {
        fill = x == ui->step.x && step_has(&ui->step, EVENTS(ANY_FAILURE)) ? theme->bad.text
                                                                           : theme->waiting.text;
        type.colour = theme->surface;
    }
    draw_rect(ui, rect_inset(cell, 1, 1), 4, marked_style(theme, mark, fill));
    draw_centred(ui, cell, type, value_text(ui->problem, x, a));
    if (removed_at != NONE) {
        Rect inner = rect_inset(cell, 3, 3);
        draw_line(ui, (Point){inner.x, rect_bottom(inner)}, (Point){rect_right(inner), inner.y},
                  stroke(type.colour, 1));
    }
}

static void draw_row(const Ui *ui, const Marks *marks, RowLayout layout, Rect row, int x) {
    Type type = type_math_bold(TYPE_TO_ROW * row.height,
                               x == ui->step.x ? ui->theme->active.text : ui->theme->ink);
    if (x == ui->step.x) {
        draw_rect(ui, rect_inset(row, -3, 0), 5, stroke(ui->theme->active.line, 1.5));
    }
    draw_text(ui, cut_left(&row, layout.name_width * row.height), type,
              variable_name(ui->problem, x));
    for (int a = 0; a < domain_size(ui->problem, x); a++) {
        draw_value(ui, cut_left(&row, layout.value_width * row.height), x, a,
                   marks->values[value_id(ui->problem, x, a)]);
    }
}

bool draw_domain_rows(const Ui *ui, Rect room) {
    RowLayout layout = fit_rows(ui, room);
    if (layout.columns == 0) {
        return false;
    }
    Marks marks = marks_of_step(ui);
    double pitch = layout.column_width * layout.height + COLUMN_GAP;
    Rect all = rect_around(rect_centre(room), (Size){layout.columns * pitch - COLUMN_GAP,
                                                     layout.rows * layout.height});
    for (int x = 0; x < visible_count(ui->problem); x++) {
        int column = x / layout.rows;
        Rect row = {all.x + column * pitch, all.y + x % layout.rows * layout.height,
                    pitch - COLUMN_GAP, layout.height};
        draw_row(ui, &marks, layout, row, x);
    }
    return true;
}
