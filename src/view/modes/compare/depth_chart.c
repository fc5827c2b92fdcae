/* Draws a strip for each search, of its depth against checks. Thrashing shows as a long stretch
 * that never reaches the top. */
#include "view/modes/compare/compare.h"

#include "view/modes/compare/lane_style.h"
#include "view/modes/compare/plot.h"

enum { STRIP_GAP = 9 };

typedef ARRAY(Point) Points;

static int greatest_depth(const Comparison *comparison) {
    int greatest = 0;
    for (int i = 0; i < comparison->lane_count; i++) {
        greatest = max_int(greatest, comparison->lanes[i].greatest_depth);
    }
    return greatest;
}

/* Beats too close to tell apart become one upright stroke, through all their depths. */
static Points trace_depths(const Ui *ui, Plot plot, const Lane *lane) {
    const IntArray *times = &lane->substep_times;
    double reach = 2.5 * plot.most_x / plot.area.width;
    Points points = {0};
    int depth = 0;
    ARRAY_PUSH(ui->arena, &points, plot_point(plot, 0, 0));
    for (int substep = 0; substep < times->count;) {
        int time = times->items[substep];
        int low = depth;
        int high = depth;
        ARRAY_PUSH(ui->arena, &points, plot_point(plot, time, depth));
        for (; substep < times->count && times->items[substep] <= time + reach; substep++) {
            depth = lane->substep_depths.items[substep];
            low = min_int(low, depth);
            high = max_int(high, depth);
        }
        ARRAY_PUSH(ui->arena, &points, plot_point(plot, time, high));
        ARRAY_PUSH(ui->arena, &points, plot_point(plot, time, low));
        ARRAY_PUSH(ui->arena, &points, plot_point(plot, time, depth));
    }
    ARRAY_PUSH(ui->arena, &points, plot_point(plot, lane->length, depth));
    ARRAY_PUSH(ui->arena, &points, plot_point(plot, lane->length, 0));
    return points;
}

static void draw_solution(const Ui *ui, Point centre, double radius) {
    scene_circle(ui->scene, centre, radius, outlined(ui->theme->good.line, ui->theme->surface, 1));
}

static void draw_solutions(const Ui *ui, Plot plot, const Lane *lane) {
    double radius = lane->solution_substeps.count > 12 ? 3 : 5;
    double drawn = -HUGE_VAL;
    for (int i = 0; i < lane->solution_substeps.count; i++) {
        int substep = lane->solution_substeps.items[i];
        Point centre = plot_point(plot, lane->substep_times.items[substep],
                                  lane->substep_depths.items[substep]);
        if (centre.x - drawn >= radius) {
            draw_solution(ui, centre, radius);
            drawn = centre.x;
        }
    }
}

static void draw_strip(const Ui *ui, Plot plot, int index) {
    const Lane *lane = lane_at(ui, index);
    Tone tone = series_of(ui, index).tone;
    fill_rect(ui, plot.area, 0, colour_mix(ui->theme->plain.soft, ui->theme->surface, 0.4));
    Points points = trace_depths(ui, plot, lane);
    scene_path(ui->scene, points.items, points.count,
               outlined(colour_mix(tone.line, ui->theme->surface, 0.7), tone.line, 1.3));
    draw_solutions(ui, plot, lane);
}

static const char *label_of(const Ui *ui, const Lane *lane) {
    return ui_format(ui, "%s%s", spec_short_name(lane->spec, ui->arena),
                     lane_is_cut_short(lane) ? " (cut short)" : "");
}

static double labels_width(const Ui *ui) {
    double width = 0;
    for (int i = 0; i < lane_count(ui); i++) {
        width = fmax(width, ui_width(ui, type_bold(14, 0), label_of(ui, lane_at(ui, i))));
    }
    return width + 14;
}

static void draw_heading(const Ui *ui, Rect card, int depth) {
    const char *note = "a solution";
    draw_panel(ui, card,
               depth > 0 ? ui_format(ui, "Depth, from 0 to %s", number_text(ui, depth))
                         : "Depth: no choice is made",
               note);
    double x = rect_right(card) - PADDING - ui_width(ui, type_small(ui), note) - 10;
    draw_solution(ui, (Point){x, card.y + TITLE_HEIGHT / 2.0 + 2}, 5);
}

void draw_depth_chart(const Ui *ui, Rect card) {
    int depth = greatest_depth(shown_comparison(ui->view));
    draw_heading(ui, card, depth);
    Rect room = panel_inside(card);
    cut_top(&room, 4);
    Plot plot = draw_checks_axis(ui, room, labels_width(ui), max_int(depth, 1));
    double pitch = (plot.area.height + STRIP_GAP) / lane_count(ui);
    for (int i = 0; i < lane_count(ui); i++) {
        Plot strip = plot;
        strip.area.y += i * pitch;
        strip.area.height = pitch - STRIP_GAP;
        draw_text(ui, (Rect){room.x, strip.area.y, strip.area.x - room.x - 8, strip.area.height},
                  type_bold(14, series_of(ui, i).tone.text), label_of(ui, lane_at(ui, i)));
        draw_strip(ui, strip, i);
    }
    draw_cursor(ui, plot);
}
