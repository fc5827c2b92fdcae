/* Draws a sudoku, with pencil marks in open cells, and the cells at work enlarged beside it. */
#include "view/boards/board_kinds.h"

#include <string.h>

enum { HEADING_ROOM = 17, MIN_CLOSE_UP_SIZE = 72, MAX_CLOSE_UP_SIZE = 132, NAME_ROOM = 28 };

typedef struct {
    const BoardState *state;
    const SudokuBoard *board;
    Squares squares;
} SudokuLayout;

static int cell_of(const SudokuBoard *board, int x) {
    for (int cell = 0; cell < board->side * board->side; cell++) {
        if (board->cells[cell] == x) {
            return cell;
        }
    }
    return NONE;
}

/* A digit has the same place in every cell, as on a telephone's keys. */
static Rect mark_rect(const SudokuLayout *grid, Rect cell, int x, int a) {
    int side = grid->board->side;
    int columns = (int)ceil(sqrt(side));
    int rows = (side + columns - 1) / columns;
    int place = (int)grid->state->ui->problem->variables.items[x].values[a].number - 1;
    int row = place / columns;
    Rect inside = rect_inset(cell, 0.04 * cell.width, 0.04 * cell.height);
    Size size = {inside.width / columns, inside.height / rows};
    return rect_around((Point){inside.x + (place % columns + 0.5) * size.width,
                               inside.y + (row + 0.5) * size.height},
                       (Size){size.width, size.width});
}

/* The plus goes at the top right, between the digit and its neighbour. */
static void mark_if_given_back(const BoardState *state, Rect place, int x, int a) {
    if (is_given_back(state, x, a)) {
        double radius = fmin(0.17 * place.height, 6);
        draw_plus_sign(state->ui, (Point){rect_right(place), place.y + radius}, radius);
    }
}

/* A value that was removed earlier is left out, unless `in_full`, where it is struck through. */
static void draw_mark(const BoardState *state, Rect mark, int x, int a, bool in_full) {
    const Ui *ui = state->ui;
    bool present = state_has(ui->state, x, a);
    bool just_now = is_just_removed(state, x, a);
    ValueRole role = is_given_back(state, x, a) ? ROLE_CAUSE : role_of(state, x, a);
    const Tone *tone = just_now ? &ui->theme->bad : role_tone(state, role);
    if (!present && !tone && !in_full) {
        return;
    }
    /* A mark is too small for a ring to show, so the one that matters most is reversed. */
    bool reversed = just_now || role == ROLE_SUBJECT;
    Colour ink = present && in_full ? ui->theme->ink : ui->theme->plain.text;
    if (tone) {
        Style patch = role_ring(state, role, fmax(1, 0.055 * mark.height));
        patch.fill = reversed ? tone->text : tone->soft;
        draw_rect(ui, mark, 0.25 * mark.height, reversed ? (Style){.fill = patch.fill} : patch);
        ink = reversed ? ui->theme->surface : tone->text;
    }
    const char *text = value_text(ui->problem, x, a);
    double size = fmin(0.85 * mark.height, 0.45 * mark.height + 6) * (text[1] ? 0.8 : 1);
    /* There is no room for larger marks, so on a projector they are heavier. */
    Face face = ui->view->presenting && !in_full ? FACE_MATH_BOLD : FACE_MATH;
    draw_centred(ui, mark, (Type){face, size, ink}, text);
    mark_if_given_back(state, mark, x, a);
    if (!present) {
        Rect span = rect_inset(mark, 0.16 * mark.width, 0.2 * mark.height);
        Point from = {span.x, rect_bottom(span)};
        Point to = {rect_right(span), span.y};
        draw_line(ui, from, point_between(from, to, just_now ? ui->progress : 1),
                  stroke(colour_fade(ink, 0.65), fmax(1, 0.05 * mark.height)));
    }
}

/* Whether a value that has gone matters now, so that the cell must keep its marks. */
static bool has_loss_to_show(const BoardState *state, int x) {
    for (int a = 0; a < domain_size(state->ui->problem, x); a++) {
        if (is_just_removed(state, x, a) ||
            (!state_has(state->ui->state, x, a) && role_of(state, x, a) != ROLE_NONE)) {
            return true;
        }
    }
    return false;
}

static void draw_digit(const BoardState *state, Rect cell, int x, int a) {
    ValueRole role = role_of(state, x, a);
    if (role != ROLE_NONE) {
        Style ring = role_ring(state, role, fmax(1.5, 0.035 * cell.height));
        ring.fill = role_tone(state, role)->soft;
        scene_circle(state->ui->scene, rect_centre(cell), 0.42 * cell.height, ring);
    }
    /* A chosen digit's disc would hide the ring. */
    double inset = role != ROLE_NONE && status_of(state, x) == VAR_CHOSEN ? 0.08 : 0;
    draw_symbol(state->ui, rect_inset(cell, inset * cell.width, inset * cell.height),
                value_text(state->ui->problem, x, a), status_of(state, x));
    mark_if_given_back(state, rect_inset(cell, 0.12 * cell.width, 0.12 * cell.height), x, a);
}

static void draw_cell(const SudokuLayout *grid, Rect cell, int x, bool enlarged) {
    const BoardState *state = grid->state;
    VarStatus status = status_of(state, x);
    /* Under the mouse a cell shows what it has lost, so that those values can be asked about. */
    bool opened = status != VAR_GIVEN && is_variable_hovered(state, x);
    bool has_marks = status == VAR_OPEN || opened || has_loss_to_show(state, x);
    if (status == VAR_EMPTY && !opened && !enlarged) {
        draw_empty_sign(state->ui, cell);
    } else if (status != VAR_EMPTY && !has_marks) {
        draw_digit(state, cell, x, sole_value(state, x));
    } else {
        for (int a = 0; a < domain_size(state->ui->problem, x); a++) {
            draw_mark(state, mark_rect(grid, cell, x, a), x, a, opened || enlarged);
        }
    }
}

static void add_cell_regions(const SudokuLayout *grid, Rect cell, int x) {
    int size = domain_size(grid->state->ui->problem, x);
    for (int a = 0; a < size; a++) {
        add_value_region(grid->state, size == 1 ? cell : mark_rect(grid, cell, x, a), x, a);
    }
}

static Colour cell_fill(const Ui *ui, int x) {
    return domain_size(ui->problem, x) == 1 ? ui->theme->plain.soft : ui->theme->surface;
}

static void draw_rules(const Ui *ui, const SudokuBoard *board, Squares squares, bool heavy) {
    Rect bounds = squares.bounds;
    Style pen = stroke(colour_mix(ui->theme->plain.line, ui->theme->surface, 0.4),
                       1 / ui->scene->transform.scale);
    if (heavy) {
        pen = stroke(ui->theme->plain.text, squares.pitch > 20 ? 2 * pen.width : 1);
        draw_rect(ui, rect_inset(bounds, -pen.width / 2, -pen.width / 2), 2, pen);
    }
    bool has_boxes = board->box_rows > 1 && board->box_columns > 1;
    for (int i = 1; i < board->side; i++) {
        Rect corner = square_at(squares, i, i);
        if (heavy == (has_boxes && i % board->box_rows == 0)) {
            draw_line(ui, (Point){bounds.x, corner.y}, (Point){rect_right(bounds), corner.y}, pen);
        }
        if (heavy == (has_boxes && i % board->box_columns == 0)) {
            draw_line(ui, (Point){corner.x, bounds.y}, (Point){corner.x, rect_bottom(bounds)}, pen);
        }
    }
}

/* Where names such as "B7" or "r2c7" divide into a row's part and a column's; 0 if they do not. */
static size_t find_name_split(const Problem *problem, const SudokuBoard *board) {
    int side = board->side;
    for (size_t split = 1; split <= 2; split++) {
        bool divides = true;
        for (int cell = 0; divides && cell < side * side; cell++) {
            const char *name = variable_name(problem, board->cells[cell]);
            const char *leftmost = variable_name(problem, board->cells[cell - cell % side]);
            const char *topmost = variable_name(problem, board->cells[cell % side]);
            divides = strlen(name) > split && strncmp(name, leftmost, split) == 0 &&
                      strcmp(name + split, topmost + split) == 0;
        }
        if (divides) {
            return split;
        }
    }
    return 0;
}

static void draw_headings(const SudokuLayout *grid, size_t split) {
    const Ui *ui = grid->state->ui;
    const SudokuBoard *board = grid->board;
    Type type = type_math(fmin(13, 0.55 * grid->squares.pitch), ui->theme->plain.text);
    for (int i = 0, first = 0; i < board->side; i++, first += board->side) {
        Rect left = square_at(grid->squares, i, 0);
        Rect top = square_at(grid->squares, 0, i);
        draw_centred(
            ui, (Rect){left.x - HEADING_ROOM - 2, left.y, HEADING_ROOM, left.height}, type,
            ui_format(ui, "%.*s", (int)split, variable_name(ui->problem, board->cells[first])));
        draw_centred(ui, (Rect){top.x, top.y - HEADING_ROOM - 1, top.width, HEADING_ROOM}, type,
                     variable_name(ui->problem, board->cells[i]) + split);
    }
}

static void draw_close_up(const SudokuLayout *grid, Rect place, int x) {
    const BoardState *state = grid->state;
    const Ui *ui = state->ui;
    if (cell_of(grid->board, x) == NONE) {
        return;
    }
    draw_centred(ui, cut_top(&place, NAME_ROOM), type_math_bold(18, ui->theme->ink),
                 variable_name(ui->problem, x));
    Style style = variable_frame(state, x, 3);
    style.fill = cell_fill(ui, x);
    draw_rect(ui, place, 12, style);
    draw_cell(grid, rect_inset(place, 3, 3), x, true);
}

static void draw_close_ups(const SudokuLayout *grid, Rect room) {
    double size =
        fmin(fmin(room.width - 2 * GAP, MAX_CLOSE_UP_SIZE), (room.height - GAP) / 2 - NAME_ROOM);
    if (size >= MIN_CLOSE_UP_SIZE) {
        Rect both = rect_around(rect_centre(room), (Size){size, 2 * (size + NAME_ROOM) + GAP});
        draw_close_up(grid, cut_top(&both, size + NAME_ROOM), grid->state->x);
        draw_close_up(grid, cut_bottom(&both, size + NAME_ROOM), grid->state->y);
    }
}

static void draw_sample(const Ui *ui, Rect square, VarStatus status) {
    Colour paper = status == VAR_GIVEN ? ui->theme->plain.soft : ui->theme->surface;
    draw_rect(ui, square, 4, outlined(paper, ui->theme->border, 1));
    draw_symbol(ui, square, "1", status);
}

static void draw_grid(const SudokuLayout *grid) {
    const BoardState *state = grid->state;
    const Ui *ui = state->ui;
    const SudokuBoard *board = grid->board;
    int count = board->side * board->side;
    for (int cell = 0; cell < count; cell++) {
        int x = board->cells[cell];
        fill_rect(ui, cell_rect(grid->squares, cell), 0, variable_tint(state, x, cell_fill(ui, x)));
    }
    draw_rules(ui, board, grid->squares, false);
    draw_rules(ui, board, grid->squares, true);
    for (int cell = 0; cell < count; cell++) {
        Style frame = variable_frame(state, board->cells[cell], 3);
        if (frame.stroke) {
            draw_rect(ui, rect_inset(cell_rect(grid->squares, cell), -1.5, -1.5), 4, frame);
        }
    }
    for (int cell = 0; cell < count; cell++) {
        draw_cell(grid, cell_rect(grid->squares, cell), board->cells[cell], false);
        add_cell_regions(grid, cell_rect(grid->squares, cell), board->cells[cell]);
    }
}

void draw_sudoku(const BoardState *state, const Board *board, Rect room) {
    const SudokuBoard *sudoku = &board->sudoku;
    size_t split = find_name_split(state->ui->problem, sudoku);
    double heading =
        split > 0 && fmin(room.width, room.height) > 8 * HEADING_ROOM ? HEADING_ROOM : 0;
    Rect inside = rect_inset(room, heading, 0);
    cut_top(&inside, heading);
    SudokuLayout grid = {state, sudoku, squares_fit(state->ui, inside, sudoku->side, sudoku->side)};
    draw_grid(&grid);
    if (heading > 0) {
        draw_headings(&grid, split);
    }
    double margin = grid.squares.bounds.x - room.x;
    draw_status_key(state->ui, cut_left(&room, margin - heading), draw_sample);
    draw_close_ups(&grid, cut_right(&room, margin));
}

void sketch_sudoku(const Ui *ui, const Board *board, Rect room) {
    const SudokuBoard *sudoku = &board->sudoku;
    Squares squares = squares_fit(ui, room, sudoku->side, sudoku->side);
    fill_rect(ui, squares.bounds, 0, ui->theme->surface);
    for (int cell = 0; cell < sudoku->side * sudoku->side; cell++) {
        if (domain_size(ui->problem, sudoku->cells[cell]) == 1) {
            Rect square = cell_rect(squares, cell);
            fill_circle(ui, rect_centre(square), 0.24 * squares.pitch, ui->theme->waiting.line);
        }
    }
    draw_rules(ui, sudoku, squares, false);
    draw_rules(ui, sudoku, squares, true);
}
