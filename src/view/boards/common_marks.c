#include "view/boards/common_marks.h"

Squares squares_fit(const Ui *ui, Rect room, int rows, int columns) {
    Transform transform = ui->scene->transform;
    double pixels = fmin(room.width / columns, room.height / rows) * transform.scale;
    double pitch = fmax(pixels >= 8 ? floor(pixels) : pixels, 0.01) / transform.scale;
    Rect bounds = rect_around(rect_centre(room), (Size){columns * pitch, rows * pitch});
    Point corner = to_pixels(transform, (Point){bounds.x, bounds.y});
    corner = from_pixels(transform, (Point){round(corner.x), round(corner.y)});
    return (Squares){{corner.x, corner.y, bounds.width, bounds.height}, pitch, columns};
}

Rect square_at(Squares squares, int row, int column) {
    return (Rect){squares.bounds.x + column * squares.pitch, squares.bounds.y + row * squares.pitch,
                  squares.pitch, squares.pitch};
}

Rect cell_rect(Squares squares, int cell) {
    return square_at(squares, cell / squares.columns, cell % squares.columns);
}

Colour status_ink(const Ui *ui, Rect square, VarStatus status) {
    const Theme *theme = ui->theme;
    if (status == VAR_CHOSEN) {
        fill_circle(ui, rect_centre(square), 0.42 * square.height, theme->waiting.text);
        return theme->surface;
    }
    return status == VAR_DEDUCED ? theme->waiting.text : theme->ink;
}

void draw_symbol(const Ui *ui, Rect square, const char *text, VarStatus status) {
    Type type = {status == VAR_DEDUCED ? FACE_MATH : FACE_MATH_BOLD, 0.6 * square.height,
                 status_ink(ui, square, status)};
    draw_centred(ui, rect_inset(square, 0.1 * square.width, 0), type, text);
}

void draw_empty_sign(const Ui *ui, Rect square) {
    Point centre = rect_centre(square);
    double size = square.height;
    Style pen = stroke(ui->theme->surface, 0.065 * size);
    Point reach = {0.22 * size, -0.22 * size};
    fill_circle(ui, centre, 0.42 * size, ui->theme->bad.text);
    scene_circle(ui->scene, centre, 0.23 * size, pen);
    draw_line(ui, point_subtract(centre, reach), point_add(centre, reach), pen);
}

static Style chip_style(const BoardState *state, int x, int a, Colour fill, double unit) {
    const Theme *theme = state->ui->theme;
    double bold = fmax(1.5, 0.07 * unit);
    if (is_just_removed(state, x, a)) {
        return outlined(theme->bad.soft, theme->bad.line, bold);
    }
    if (!state_has(state->ui->state, x, a)) {
        return (Style){theme->surface, colour_mix(theme->plain.line, theme->surface, 0.6), 1,
                       is_set_aside(state, x, a)};
    }
    if (is_given_back(state, x, a)) {
        return outlined(fill, theme->cause.line, bold);
    }
    return outlined(fill, colour_mix(fill, theme->ink, 0.2), 1);
}

void draw_plus_sign(const Ui *ui, Point centre, double radius) {
    Style pen = stroke(ui->theme->surface, 0.36 * radius);
    const Point arms[] = {{0.55 * radius, 0}, {0, 0.55 * radius}};
    fill_circle(ui, centre, radius, ui->theme->cause.text);
    for (int i = 0; i < COUNT_OF(arms); i++) {
        draw_line(ui, point_subtract(centre, arms[i]), point_add(centre, arms[i]), pen);
    }
}

void draw_value_chip(const BoardState *state, Rect chip, int x, int a, ChipFace face) {
    const Ui *ui = state->ui;
    double unit = fmin(chip.width, chip.height);
    bool present = state_has(ui->state, x, a);
    bool just_now = is_just_removed(state, x, a);
    Tone tone = just_now ? ui->theme->bad : ui->theme->plain;
    Rect patch = rect_inset(chip, 0.1 * unit, 0.1 * unit);
    draw_rect(ui, patch, 0.2 * unit, chip_style(state, x, a, face.fill, unit));
    if (role_of(state, x, a) != ROLE_NONE && !just_now) {
        draw_rect(ui, rect_inset(chip, -0.04 * unit, -0.04 * unit), 0.3 * unit,
                  role_ring(state, role_of(state, x, a), fmax(1.5, 0.08 * unit)));
    }
    if (is_given_back(state, x, a)) {
        /* The plus goes on a corner, clear of the text. */
        draw_plus_sign(ui, (Point){rect_right(patch) - 0.05 * unit, patch.y + 0.05 * unit},
                       0.16 * unit);
    }
    draw_centred(ui, patch, type_math(face.size, present ? ink_on(face.fill) : tone.text),
                 face.text);
    if (!present && !is_set_aside(state, x, a)) {
        draw_strike(ui, rect_inset(patch, 0.14 * unit, 0.16 * unit), tone.line,
                    just_now ? ui->progress : 1);
    }
    add_value_region(state, chip, x, a);
}

void draw_value_count(const BoardState *state, Rect place, int x) {
    const Ui *ui = state->ui;
    int a = sole_value(state, x);
    const char *text = a != NONE ? value_text(ui->problem, x, a)
                                 : ui_format(ui, "%s left", number_text(ui, ui->state->size[x]));
    draw_centred(ui, place, type_math(0.54 * place.height, ui->theme->ink), text);
}

void draw_name_plate(const BoardState *state, Rect plate, int x, const char *text) {
    const Ui *ui = state->ui;
    const Theme *theme = ui->theme;
    const struct {
        Style patch;
        Colour ink;
    } looks[] = {
        [VAR_OPEN] = {{0}, theme->ink},
        [VAR_GIVEN] = {{.fill = theme->control_hover}, theme->ink},
        [VAR_DEDUCED] = {{.stroke = theme->waiting.line, .width = 1.2}, theme->waiting.text},
        [VAR_CHOSEN] = {{.fill = theme->waiting.text}, theme->surface},
        [VAR_EMPTY] = {{.fill = theme->bad.text}, theme->surface}};
    VarStatus status = status_of(state, x);
    draw_rect(ui, plate, plate.height / 2, looks[status].patch);
    draw_centred(ui, plate, type_math_bold(0.7 * plate.height, looks[status].ink),
                 status == VAR_EMPTY ? ui_format(ui, "%s ∅", text) : text);
}

void draw_status_key(const Ui *ui, Rect room, DrawSample draw_sample) {
    enum { KEY_WIDTH = 110, SAMPLE = 30, ROW = SAMPLE + 6 };
    static const char *const names[] = {
        [VAR_GIVEN] = "given", [VAR_DEDUCED] = "deduced", [VAR_CHOSEN] = "chosen"};
    bool backtracks = ui->step.playback->options.search != NULL;
    double height = (backtracks ? 4 : 3) * ROW;
    if (room.width < KEY_WIDTH + 2 || room.height < height) {
        return;
    }
    Rect key = rect_around(rect_centre(room), (Size){KEY_WIDTH, height});
    for (VarStatus status = VAR_GIVEN; status <= VAR_CHOSEN; status++) {
        Rect row = rect_inset(cut_top(&key, ROW), 0, 3);
        draw_sample(ui, cut_left(&row, SAMPLE), status);
        draw_legend_name(ui, &row, 6, names[status], 0);
    }
    if (backtracks) {
        draw_plus_sign(ui, rect_centre(take_left(&key, SAMPLE, 6)), 7);
        draw_text(ui, key, type_small(ui), "given back");
    }
}
