/* Draws a text field. Only whole clusters are set, so no letter is ever cut in half. */
#include "view/fields/field.h"

/* The part of a line's box that a span takes up. It has no width if the span is elsewhere. */
static Rect span_box(const FieldLayout *layout, int line, TextSpan span) {
    Rect box = field_line_box(layout, line);
    double from = field_x(layout, line, span.start);
    double to = field_x(layout, line, span.end);
    TextSpan whole = layout->lines.items[line];
    if (span.start <= whole.start && span.end >= whole.end) {
        from = box.x;
        to = box.x + field_line_width(layout, line);
    }
    return (Rect){fmin(from, to), box.y, fabs(to - from), box.height};
}

static void draw_selection(const Ui *ui, const FieldLayout *layout, int line) {
    Rect box = span_box(layout, line, field_selection(&layout->field));
    if (box.width > 0) {
        const Point corners[] = {{box.x, box.y},
                                 {rect_right(box), box.y},
                                 {rect_right(box), rect_bottom(box)},
                                 {box.x, rect_bottom(box)}};
        scene_path(ui->scene, corners, COUNT_OF(corners),
                   (Style){.fill = selection_colour(ui->theme)});
    }
}

static void draw_squiggle(const Ui *ui, const FieldLayout *layout, int line, TextSpan fault) {
    enum { TOOTH = 3, MIN_WIDTH = 9 };
    TextSpan span = layout->lines.items[line];
    if (fault.end < span.start || fault.start > span.end) {
        return;
    }
    Rect box = span_box(layout, line, fault);
    int count = 1 + (int)ceil(fmax(box.width, MIN_WIDTH) / TOOTH);
    Point *points = ARENA_NEW(ui->arena, Point, count);
    for (int i = 0; i < count; i++) {
        points[i] = (Point){box.x + i * TOOTH, rect_bottom(box) + (i % 2 == 0 ? 1 : -1.5)};
    }
    scene_path(ui->scene, points, count, stroke(ui->theme->bad.line, 1.6));
}

static void draw_caret(const Ui *ui, const FieldLayout *layout) {
    int line = field_line_of(layout, layout->field.caret);
    Rect box = field_line_box(layout, line);
    double x = field_x(layout, line, layout->field.caret) + 0.5;
    draw_line(ui, (Point){x, box.y + 2}, (Point){x, rect_bottom(box) - 2},
              stroke(ui->theme->ink, 1.5));
}

static void draw_pointer(const Ui *ui, Point tip, double back) {
    const Point points[] = {{tip.x + back, tip.y - 4}, tip, {tip.x + back, tip.y + 4}};
    scene_path(ui->scene, points, COUNT_OF(points), (Style){.fill = ui->theme->plain.text});
}

/* Marks the directions in which there is more text. */
static void draw_overflow(const Ui *ui, Rect box, const FieldLayout *layout) {
    if (layout->count < layout->lines.count) {
        double pitch = layout->room.height / layout->lines.count;
        fill_rect(ui,
                  (Rect){rect_right(box) - 7, layout->room.y + layout->first * pitch, 3,
                         fmax(4, layout->count * pitch)},
                  1.5, ui->theme->plain.line);
    }
    if (!field_wraps(&layout->field) && layout->lines.items[0].start > 0) {
        draw_pointer(ui, (Point){box.x + 3, rect_centre(box).y}, 4);
    }
    if (!field_wraps(&layout->field) && layout->field.text[layout->lines.items[0].end]) {
        draw_pointer(ui, (Point){rect_right(box) - 3, rect_centre(box).y}, -4);
    }
}

static Style frame_style(const Ui *ui, FieldLook look) {
    const Theme *theme = ui->theme;
    if (look.at_fault || look.focused) {
        return outlined(theme->surface, look.at_fault ? theme->bad.line : theme->waiting.line,
                        look.focused ? 2 : 1.2);
    }
    return outlined(theme->plain.soft,
                    is_hovered(ui, look.action) ? theme->plain.line : theme->border, 1);
}

void draw_field(const Ui *ui, Rect box, TextField field, FieldLook look) {
    draw_rect(ui, box, 7, frame_style(ui, look));
    add_region(ui, box, look.action, NULL);
    FieldLayout layout = field_lay_out(ui->scene, field, box);
    layout.type.colour = ui->theme->ink;
    for (int line = layout.first; line < layout.first + layout.count; line++) {
        TextSpan span = layout.lines.items[line];
        if (look.focused) {
            draw_selection(ui, &layout, line);
        }
        draw_text(
            ui, field_line_box(&layout, line), layout.type,
            arena_strndup(ui->arena, field.text + span.start, (size_t)(span.end - span.start)));
        if (look.at_fault) {
            draw_squiggle(ui, &layout, line, look.fault);
        }
    }
    if (!*field.text && look.placeholder) {
        draw_text(ui, rect_inset(field_line_box(&layout, 0), 3, 0),
                  type_plain(15, ui->theme->plain.text), look.placeholder);
    }
    if (look.focused) {
        draw_caret(ui, &layout);
    }
    draw_overflow(ui, box, &layout);
}
