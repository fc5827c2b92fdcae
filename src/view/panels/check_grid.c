/* Draws the checks of an arc's latest revision. AC-1 and AC-3 keep nothing from earlier ones,
 * and the grid marks the work that they therefore do again. */
#include "view/panels/panels.h"

#include "replay/log_queries.h"
#include "view/panels/short_names.h"
#include "view/panels/value_grid.h"

static void draw_check(const Ui *ui, Rect cell, PairHistory pair, bool checked) {
    const Theme *theme = ui->theme;
    Tone tone = checked && pair.holds ? theme->good : theme->plain;
    bool latest =
        checked && ui->step.grain == GRAIN_CHECK && step_holds(&ui->step, pair.checked_at);
    draw_rect(ui, cell, 5, outlined(tone.soft, latest ? theme->active.line : 0, 2.5));
    if (!checked) {
        return;
    }
    draw_icon(ui, pair.holds ? ICON_TICK : ICON_CROSS, rect_centre(cell),
              clamp(cell.height - 9, 9, 12), tone.text);
    if (pair.times > 1) {
        fill_circle(ui, (Point){rect_right(cell) - 6, cell.y + 6}, 3, theme->active.line);
    }
}

static bool is_checked(PairHistory pair, int since) {
    return pair.times > 0 && pair.checked_at > since;
}

/* A support that is not among the columns on show is pointed to. */
static void draw_kept(const Ui *ui, const ValueGrid *grid, int row, int support) {
    const char *word = "kept";
    if (support < grid->columns.items[0]) {
        word = "kept ←";
    } else if (support > grid->columns.items[grid->columns.count - 1]) {
        word = "kept →";
    }
    draw_text(ui, grid_margin(grid, row), type_medium(14, ui->theme->good.text), word);
}

static void draw_rows(const Ui *ui, const ValueGrid *grid, const Playback *history, int arc,
                      int since) {
    IntArray all = state_values(ui->state, grid->y, since, ui->arena);
    const PairHistory *table = history_of_checks(history, arc, &grid->rows, &all, ui->arena);
    int first = grid->columns.count > 0 ? count_below(&all, grid->columns.items[0]) : 0;
    for (int row = 0; row < grid->rows.count; row++) {
        int support = NONE;
        for (int i = 0; i < all.count; i++) {
            PairHistory pair = table[row * all.count + i];
            if (i >= first && i < first + grid->columns.count) {
                draw_check(ui, grid_cell(grid, row, i - first), pair, is_checked(pair, since));
            }
            support = is_checked(pair, since) && pair.holds ? all.items[i] : support;
        }
        if (!grid_mark_removed(ui, grid, row, arc) && support != NONE) {
            draw_kept(ui, grid, row, support);
        }
    }
}

static const char *tally(const Ui *ui, const Playback *history, int arc) {
    RevisionTally tally = history_of_revision(history, arc, ui->arena);
    const char *checks = count_text(ui, tally.checks, "check");
    return tally.repeats == 0
               ? checks
               : ui_format(ui, "%s, %s repeated •", checks, number_text(ui, tally.repeats));
}

static void draw_checks(const Ui *ui, Rect rect) {
    int arc = shown_arc(ui);
    const Playback *history = branch_history(ui, arc);
    int since = latest_revision(history, arc);
    ValueGrid grid = grid_of_arc(ui, arc, since, panel_inside(rect));
    draw_panel(ui, rect, arc_title(ui, "Supports on", arc),
               grid.omitted ? grid.omitted : tally(ui, history, arc));
    grid_draw_headings(ui, &grid, focus_row(ui, arc), focus_column(ui, arc));
    draw_rows(ui, &grid, history, arc, since);
}

Panel checks_panel(const Ui *ui) {
    double frame = TITLE_HEIGHT + grid_heading_height(ui) + 8;
    int rows = min_int(largest_domain(ui), 10);
    return (Panel){frame + rows * GRID_TIGHT_ROW, frame + rows * (rows > 5 ? 23 : 28), draw_checks};
}
