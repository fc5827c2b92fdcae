/* What a lane shows in place of a graph too small to read: a row of values for each variable. */
#include "view/modes/compare/compare.h"

#include "view/graph/marks.h"

enum { LOWEST_ROW = 15, TALLEST_ROW = 34, COLUMN_GAP = 14, MAX_COLUMNS = 3, MAX_SHOWN_VALUES = 24 };
static const double TYPE_TO_ROW = 0.66;

typedef struct {
    int columns, rows;
    double height;                                /* Of a row; 0 if they do not fit. */
    double name_width, value_width, column_width; /* In row heights. */
} Sheet;

static double width_of(const Ui *ui, Face face, const char *text) {
    return text_nominal_width(ui->scene->measurer, (Type){face, 100, 0}, text) * TYPE_TO_ROW / 100;
}

static Sheet fit_sheet(const Ui *ui, Rect room) {
    const Problem *problem = &ui->view->lesson->problem;
    Dimensions size = dimensions_of(problem);
    Sheet sheet = {.value_width = 1.1};
    if (size.d > MAX_SHOWN_VALUES || size.n > MAX_COLUMNS * room.height / LOWEST_ROW) {
        return sheet;
    }
    for (int x = 0; x < size.n; x++) {
        sheet.name_width =
            fmax(sheet.name_width, width_of(ui, FACE_MATH_BOLD, variable_name(problem, x)) + 0.5);
        for (int a = 0; a < domain_size(problem, x); a++) {
            sheet.value_width =
                fmax(sheet.value_width, width_of(ui, FACE_MATH, value_text(problem, x, a)) + 0.5);
        }
    }
    sheet.column_width = sheet.name_width + size.d * sheet.value_width;
    for (int columns = 1; columns <= MAX_COLUMNS; columns++) {
        int rows = (size.n + columns - 1) / columns;
        double across = (room.width - (columns - 1) * COLUMN_GAP) / columns / sheet.column_width;
        double height = fmin(TALLEST_ROW, fmin(across, room.height / rows));
        if (height >= LOWEST_ROW && height > sheet.height) {
            sheet.columns = columns;
            sheet.rows = rows;
            sheet.height = height;
        }
    }
    return sheet;
}

/* As on the graph: the value being weighed, and those it is tried against. */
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
    scene_box(ui->scene, rect_inset(cell, 1, 1), 4, marked_style(theme, mark, fill));
    draw_centred(ui, cell, type, value_text(ui->problem, x, a));
    if (removed_at != NONE) {
        Rect inner = rect_inset(cell, 3, 3);
        scene_line(ui->scene, (Point){inner.x, rect_bottom(inner)},
                   (Point){rect_right(inner), inner.y}, stroke(type.colour, 1));
    }
}

static void draw_row(const Ui *ui, const Marks *marks, Sheet sheet, Rect row, int x) {
    Type type = type_math_bold(TYPE_TO_ROW * row.height,
                               x == ui->step.x ? ui->theme->active.text : ui->theme->ink);
    if (x == ui->step.x) {
        scene_box(ui->scene, rect_inset(row, -3, 0), 5, stroke(ui->theme->active.line, 1.5));
    }
    draw_text(ui, cut_left(&row, sheet.name_width * row.height), type,
              variable_name(ui->problem, x));
    for (int a = 0; a < domain_size(ui->problem, x); a++) {
        draw_value(ui, cut_left(&row, sheet.value_width * row.height), x, a,
                   marks->values[value_id(ui->problem, x, a)]);
    }
}

bool draw_domain_rows(const Ui *ui, Rect room) {
    Sheet sheet = fit_sheet(ui, room);
    if (sheet.columns == 0) {
        return false;
    }
    Marks marks = marks_of_step(ui);
    double pitch = sheet.column_width * sheet.height + COLUMN_GAP;
    Rect all = rect_around(rect_centre(room),
                           (Size){sheet.columns * pitch - COLUMN_GAP, sheet.rows * sheet.height});
    for (int x = 0; x < visible_count(ui->problem); x++) {
        int column = x / sheet.rows;
        Rect row = {all.x + column * pitch, all.y + x % sheet.rows * sheet.height,
                    pitch - COLUMN_GAP, sheet.height};
        draw_row(ui, &marks, sheet, row, x);
    }
    return true;
}
