/* Draws a card whose values are too small to read: a bar shows how much of its domain is left. */
#include "view/graph/draw_elements.h"

/* These sizes are in pixels. */
enum { NAME_PIXELS = 12, NAME_ROOM = 15, MIN_NAMED_WIDTH = 40, MIN_FRAMED_WIDTH = 12 };

static int count_just_removed(const Ui *ui, int x) {
    int size = domain_size(ui->problem, x);
    int count = 0;
    for (int a = 0; a < size && ui->state->size[x] < size; a++) {
        count += value_status(ui, x, a) == VALUE_JUST_REMOVED;
    }
    return count;
}

/* A whole domain is pale, and darkens as it shrinks; an assigned one is solid. */
static void draw_bar(const Ui *ui, int x, Rect bar, double pixel) {
    const Theme *theme = ui->theme;
    int size = domain_size(ui->problem, x);
    if (state_is_assigned(ui->state, x) || ui->state->size[x] == size) {
        Colour pale = colour_mix(theme->surface, theme->waiting.line, 0.24);
        fill_rect(ui, bar, 0, state_is_assigned(ui->state, x) ? theme->ink : pale);
        return;
    }
    double each = bar.width / size;
    int left = ui->state->size[x];
    int lost = count_just_removed(ui, x);
    double gap = larger(each * (size - left), smaller(2 * pixel, bar.width / 2));
    fill_rect(ui, cut_left(&bar, bar.width - gap), 0,
              left > 0 ? colour_mix(theme->surface, theme->waiting.line, 1.2 - 0.7 * left / size)
                       : 0);
    if (lost > 0) {
        bar.width = clamp(2 * pixel, each * lost, bar.width);
        fill_rect(ui, rect_inset(bar, 0, bar.height / 5), 0, theme->bad.line);
    }
}

void draw_distant_card(const Ui *ui, int x, Rect box, Style frame) {
    double pixel = 1 / ui->scene->transform.scale;
    if (box.width < MIN_FRAMED_WIDTH * pixel) {
        draw_bar(ui, x, box, pixel);
        return;
    }
    frame.width = larger(frame.width, (frame.width > 2 ? 2 : 0.7) * pixel);
    draw_rect(ui, box, CARD_RADIUS, frame);
    double margin = smaller(larger(CARD_PADDING, 2 * pixel), box.height / 4);
    Rect bar = rect_inset(box, margin, margin);
    Type type = type_math_bold(NAME_PIXELS * pixel, ui->theme->ink);
    const char *name = variable_name(ui->problem, x);
    if (box.width >= MIN_NAMED_WIDTH * pixel && bar.height >= (NAME_ROOM + 3) * pixel &&
        ui_width(ui, type, name) <= bar.width) {
        draw_centred(ui, cut_top(&bar, NAME_ROOM * pixel), type, name);
    }
    draw_bar(ui, x, bar, pixel);
}
