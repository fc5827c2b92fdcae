/* Draws the lesson's own values left, against checks. Work with no checks is a vertical drop. */
#include "view/modes/compare/compare.h"

#include "view/modes/compare/lane_style.h"
#include "view/modes/compare/plot.h"

enum { FLAG_HEIGHT = 20 };

static Point end_of(const Ui *ui, Plot plot, const Lane *lane) {
    return plot_point(plot, lane->length, ui->problem->value_count - lane->loss_times.count);
}

static void draw_staircase(const Ui *ui, Plot plot, const Lane *lane, Style style) {
    ARRAY(Point) points = {0};
    Point last = plot_point(plot, 0, ui->problem->value_count);
    ARRAY_PUSH(ui->arena, &points, last);
    for (int i = 0; i < lane->loss_times.count; i++) {
        Point foot = plot_point(plot, lane->loss_times.items[i], ui->problem->value_count - i - 1);
        /* Stairs too low to see are taken together. */
        if (foot.y - last.y >= 0.5 || i == lane->loss_times.count - 1) {
            ARRAY_PUSH(ui->arena, &points, (Point){foot.x, last.y});
            ARRAY_PUSH(ui->arena, &points, foot);
            last = foot;
        }
    }
    ARRAY_PUSH(ui->arena, &points, end_of(ui, plot, lane));
    scene_path(ui->scene, points.items, points.count, style);
}

static const char *flag_text(const Ui *ui, const Lane *lane) {
    const char *remark = lane->refusal ? " (not run)" : "";
    return ui_format(ui, "%s%s", spec_name(lane->spec, ui->arena),
                     lane_is_cut_short(lane) ? " (cut short)" : remark);
}

/* The lines all end at about one height, so their names go above, each tied to its end. */
static void draw_flags(const Ui *ui, Plot plot, Rect band) {
    Type type = type_bold(TICK_SIZE, 0);
    LabelSpan flags[MAX_LANES];
    for (int i = 0; i < lane_count(ui); i++) {
        const Lane *lane = lane_at(ui, i);
        double width = ui_width(ui, type, flag_text(ui, lane)) + 10;
        flags[i] = (LabelSpan){end_of(ui, plot, lane).x, fmin(width, band.width / MAX_LANES)};
    }
    spread_labels(flags, lane_count(ui), band.x, rect_right(band));
    for (int i = 0; i < lane_count(ui); i++) {
        Tone tone = series_of(ui, i).tone;
        Point end = end_of(ui, plot, lane_at(ui, i));
        Rect place = {flags[i].centre - flags[i].size / 2, band.y, flags[i].size, TICK_SIZE};
        const Point tie[] = {{flags[i].centre, rect_bottom(place) + 2}, {end.x, plot.area.y}, end};
        if (!lane_at(ui, i)->refusal) {
            scene_path(ui->scene, tie, COUNT_OF(tie), stroke(colour_fade(tone.line, 0.5), 1));
        }
        type.colour = tone.text;
        draw_centred(ui, rect_inset(place, 2, 0), type, flag_text(ui, lane_at(ui, i)));
    }
}

/* Draws each lane's marker at the present point of its line. */
static void draw_present_points(const Ui *ui, Plot plot) {
    for (int i = 0; i < lane_count(ui); i++) {
        const Lane *lane = lane_at(ui, i);
        Series series = series_of(ui, i);
        if (!lane->refusal) {
            draw_marker(ui, series, plot_point(plot, lane->clock, lane_values_left(lane)),
                        series.marker_size + 0.5);
        }
    }
}

static const char *note_of(const Comparison *comparison) {
    if (comparison->total_checks == 0) {
        return "No checks are needed";
    }
    return comparison->now.substep > 0 && !comparison_at_end(comparison)
               ? "This step takes no check"
               : "";
}

void draw_values_left(const Ui *ui, Rect card) {
    draw_panel(ui, card, "Values left", note_of(shown_comparison(ui->view)));
    Rect room = panel_inside(card);
    Rect band = cut_top(&room, FLAG_HEIGHT + 4);
    double values = ui->problem->value_count;
    Plot plot = draw_checks_axis(ui, room, tick_width(ui, values), values);
    draw_y_axis(ui, plot);
    draw_flags(ui, plot, band);
    for (int i = 0; i < lane_count(ui); i++) {
        if (!lane_at(ui, i)->refusal) {
            draw_staircase(ui, plot, lane_at(ui, i), series_of(ui, i).line);
        }
    }
    draw_cursor(ui, plot);
    draw_present_points(ui, plot);
}
