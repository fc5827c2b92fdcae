#include "view/modes/compare/series.h"

#include "view/modes/compare/compare.h"

#include <assert.h>
#include <math.h>

/* Green is kept for solutions, and red for dead ends. */
static Series search_series(const Theme *theme, Entrant entrant) {
    const Tone tones[SEARCH_COUNT] = {[SEARCH_BT] = theme->active,
                                      [SEARCH_FC] = theme->waiting,
                                      [SEARCH_MAC] = theme->cause,
                                      [SEARCH_SPLIT] = theme->plain};
    const Marker markers[SEARCH_ENTRY_COUNT] = {MARKER_SQUARE, MARKER_DIAMOND,  MARKER_TRIANGLE,
                                                MARKER_WEDGE,  MARKER_PENTAGON, MARKER_CIRCLE};
    int index = entrant_index(entrant);
    return (Series){.name = entrant_name(entrant),
                    .short_name = entrant_short_name(entrant),
                    .tone = tones[entrant.search],
                    .marker = markers[index]};
}

Series series_of(const Ui *ui, int lane) {
    const Theme *theme = ui->theme;
    Entrant entrant = shown_comparison(ui->view)->lanes[lane].entrant;
    if (!entrant.algorithm) {
        return search_series(theme, entrant);
    }
    const Tone tones[] = {theme->plain,  theme->waiting, theme->cause,
                          theme->active, theme->good,    theme->bad};
    static_assert(COUNT_OF(tones) == ALGORITHM_COUNT, "each algorithm needs a tone and a marker");
    int index = entrant_index(entrant);
    Colour colour = tones[index].line;
    const Style lines[MAX_LANES] = {{0, colour_mix(colour, theme->surface, 0.55), 8, false},
                                    {0, colour, 4, true},
                                    {0, colour, 2, false}};
    const double sizes[MAX_LANES] = {7, 6, 3.6};
    const char *name = entrant_name(entrant);
    return (Series){name, name, tones[index], (Marker)index, lines[lane], sizes[lane]};
}

void draw_marker(const Ui *ui, Series series, Point centre, double size) {
    enum { MAX_MARKER_CORNERS = 5 };
    /* The reach makes the shapes look equally large. */
    static const struct {
        int corners;
        double turn, reach;
    } shapes[] = {[MARKER_PENTAGON] = {5, 0, 1.15},
                  [MARKER_DIAMOND] = {4, 0, 1.3},
                  [MARKER_SQUARE] = {4, 0.5, 1.25},
                  [MARKER_TRIANGLE] = {3, 0, 1.4},
                  [MARKER_WEDGE] = {3, 0.5, 1.4}};
    Style style = {series.tone.line, ui->theme->surface, 1, false};
    if (series.marker == MARKER_CIRCLE) {
        scene_circle(ui->scene, centre, size + 1, style);
        return;
    }
    int corners = shapes[series.marker].corners;
    double radius = (size + 0.5) * shapes[series.marker].reach;
    Point points[MAX_MARKER_CORNERS];
    for (int i = 0; i < corners; i++) {
        double angle = 2 * M_PI * (i + shapes[series.marker].turn) / corners;
        points[i] = point_add(centre, (Point){radius * sin(angle), -radius * cos(angle)});
    }
    scene_path(ui->scene, points, corners, style);
}

void draw_series_name(const Ui *ui, Rect *row, Series series, double type_size) {
    bool has_line = series.line.width > 0;
    Rect sample = rect_inset(cut_left(row, has_line ? 32 : 16), 2.5, 0);
    Point middle = rect_centre(sample);
    if (has_line) {
        scene_line(ui->scene, (Point){sample.x, middle.y}, (Point){rect_right(sample), middle.y},
                   series.line);
    }
    draw_marker(ui, series, middle, 5.5);
    cut_left(row, 7);
    Type type = {FACE_TEXT_BOLD, type_size, ui->theme->ink};
    bool fits = text_width(ui->scene, type, series.name) <= row->width;
    cut_left(row,
             scene_text(ui->scene, *row, ALIGN_LEFT, type, fits ? series.name : series.short_name));
}
