/* The table: a row for each measure, a column for each lane, and the bounds beside the figures. */
#include "view/modes/compare/compare.h"

#include "narrate/phrases.h"
#include "view/modes/compare/series.h"

#include <math.h>

enum { NAMES_WIDTH = 126, COLUMN_GAP = 14, BAR_HEIGHT = 3 };

/* They are for arc consistency, on binary constraints. */
static bool has_bounds(const Ui *ui) {
    return !lineup_is_of_searches(shown_comparison(ui->view)->lineup) &&
           ui->problem->wide.count == 0;
}

static Rect cell_of(const Ui *ui, Rect row, int lane) {
    cut_left(&row, NAMES_WIDTH);
    double pitch = row.width / shown_comparison(ui->view)->lane_count;
    return (Rect){row.x + lane * pitch + COLUMN_GAP, row.y, pitch - COLUMN_GAP, row.height};
}

static void draw_heading(const Ui *ui, Rect row) {
    Rect corner = {row.x, row.y, NAMES_WIDTH, row.height};
    if (ui->problem->shares_pairs) {
        draw_button(ui, rect_inset(corner, 0, 2),
                    ui->view->lesson->merge ? "Separate edges" : "Merge edges",
                    action(COMMAND_MERGE, 0), BUTTON_PLAIN);
    } else {
        scene_text(ui->scene, corner, ALIGN_LEFT, type_title(ui), "So far");
    }
    for (int i = 0; i < shown_comparison(ui->view)->lane_count; i++) {
        Rect cell = cell_of(ui, row, i);
        Series series = series_of(ui, i);
        series.name = series.short_name;
        draw_series_name(ui, &cell, series, 15);
    }
}

static double largest_total(const Comparison *comparison, Measure measure) {
    double largest = 1;
    for (int i = 0; i < comparison->lane_count; i++) {
        largest = fmax(largest, (double)comparison->lanes[i].totals.of[measure]);
    }
    return largest;
}

/* A full bar is the largest figure that any lane will reach. */
static void draw_bar(const Ui *ui, Rect bar, double share, Tone tone) {
    scene_box(ui->scene, bar, BAR_HEIGHT / 2.0, (Style){.fill = ui->theme->control});
    bar.width *= share;
    scene_box(ui->scene, bar, BAR_HEIGHT / 2.0, (Style){.fill = tone.line});
}

static void draw_figure(const Ui *ui, Rect room, int index, Measure measure) {
    const Lane *lane = &shown_comparison(ui->view)->lanes[index];
    int64_t figure = lane_figures(lane).of[measure];
    if (figure == NONE || lane->refusal) {
        scene_text(ui->scene, room, ALIGN_LEFT, type_small(ui),
                   lane->refusal ? "not run" : "not counted");
        return;
    }
    draw_bar(ui, (Rect){room.x, rect_bottom(room), room.width, BAR_HEIGHT},
             (double)figure / largest_total(shown_comparison(ui->view), measure),
             series_of(ui, index).tone);
    const char *bound = measure_bound(measure, lane->playback->algorithm);
    if (bound && has_bounds(ui)) {
        Type type = type_math(room.width < 150 ? 13 : 14, ui->theme->plain.text);
        cut_right(&room, scene_text(ui->scene, room, ALIGN_RIGHT, type, bound) + 3);
    }
    bool cut_short = playback_at_end(lane->playback) && lane_is_cut_short(lane);
    const char *more = cut_short ? "+" : "";
    bool has_rows =
        measure == MEASURE_MEMORY && lane->playback->algorithm->checks_words && has_bounds(ui);
    bool long_figure = has_rows || lane->totals.of[measure] >= 100000;
    Type type = {FACE_TEXT_BOLD, long_figure ? 14 : clamp(room.height - 5, 15, 19), ui->theme->ink};
    ui_printf(ui, room, ALIGN_LEFT, type, "%s%s", phrase_number(ui->arena, figure),
              has_rows ? " + rows" : more);
}

static void draw_row(const Ui *ui, Rect row, Measure measure) {
    scene_region(ui->scene, row, action(COMMAND_NONE, 2 + (int)measure), MEASURES[measure].meaning);
    cut_top(&row, row.height > 28 ? 4 : 1);
    cut_bottom(&row, BAR_HEIGHT + 1);
    scene_text(ui->scene, (Rect){row.x, row.y, NAMES_WIDTH, row.height}, ALIGN_LEFT,
               (Type){FACE_TEXT, 15, ui->theme->ink}, MEASURES[measure].name);
    for (int i = 0; i < shown_comparison(ui->view)->lane_count; i++) {
        draw_figure(ui, cell_of(ui, row, i), i, measure);
    }
}

static void draw_footnote(const Ui *ui, Rect row) {
    if (!has_bounds(ui)) {
        scene_text(ui->scene, row, ALIGN_LEFT, type_small(ui),
                   "A check tests one tuple of a wide constraint, or one pair of the encoding.");
        return;
    }
    Dimensions size = dimensions_of(ui->problem);
    ui_printf(ui, row, ALIGN_LEFT, type_small(ui),
              "O(…) is the worst case. Here n = %s, e = %s and d = %s.",
              phrase_count(ui->arena, size.n, "variable"), phrase_count(ui->arena, size.e, "edge"),
              phrase_count(ui->arena, size.d, "value"));
}

void draw_figures(const Ui *ui, Rect card) {
    draw_card(ui, card);
    Rect room = rect_inset(card, PADDING, 4);
    draw_heading(ui, cut_top(&room, TITLE_HEIGHT - 4));
    bool of_searches = lineup_is_of_searches(shown_comparison(ui->view)->lineup);
    Rect foot = cut_bottom(&room, of_searches ? 6 : clamp(0.16 * room.height, 22, 30));
    if (!of_searches) {
        draw_footnote(ui, foot);
    }
    double height = room.height / TABLE_MEASURES;
    for (int i = 0; i < TABLE_MEASURES; i++) {
        draw_row(ui, cut_top(&room, height),
                 (of_searches ? SEARCH_MEASURES : ALGORITHM_MEASURES)[i]);
    }
}
