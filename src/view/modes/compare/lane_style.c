#include "view/modes/compare/lane_style.h"

#include "view/modes/compare/compare.h"

/* A search has the same colour with and without preprocessing. */
static int colour_number(LaneSpec spec) {
    MethodList searches = methods_where(is_search);
    return spec.search ? method_place(&searches, spec.search) : spec_index(spec);
}

static Series search_series(const Ui *ui, const int *colours, int lane) {
    static const MarkerShape markers[] = {MARKER_SQUARE, MARKER_DIAMOND,  MARKER_TRIANGLE,
                                          MARKER_WEDGE,  MARKER_PENTAGON, MARKER_CIRCLE};
    /* Green is kept for solutions, and red for dead ends. */
    const Tone tones[] = {ui->theme->active, ui->theme->waiting, ui->theme->cause,
                          ui->theme->plain};
    LaneSpec spec = lane_at(ui, lane)->spec;
    return (Series){.name = spec_name(spec, ui->arena),
                    .short_name = spec_short_name(spec, ui->arena),
                    .tone = tones[palette_slot(colours, lane, COUNT_OF(tones))],
                    .marker = markers[spec_index(spec) % COUNT_OF(markers)]};
}

Series series_of(const Ui *ui, int lane) {
    const Theme *theme = ui->theme;
    int colours[MAX_LANES] = {0};
    for (int i = 0; i <= lane; i++) {
        colours[i] = colour_number(lane_at(ui, i)->spec);
    }
    if (lane_at(ui, lane)->spec.search) {
        return search_series(ui, colours, lane);
    }
    const Tone tones[MARKER_COUNT] = {theme->plain,  theme->waiting, theme->cause,
                                      theme->active, theme->good,    theme->bad};
    int slot = palette_slot(colours, lane, COUNT_OF(tones));
    Colour colour = tones[slot].line;
    const Style lines[MAX_LANES] = {{0, colour_mix(colour, theme->surface, 0.55), 8, false},
                                    {0, colour, 4, true},
                                    stroke(colour, 2)};
    const double sizes[MAX_LANES] = {7, 6, 3.6};
    const char *name = lane_at(ui, lane)->spec.algorithm->name;
    return (Series){name, name, tones[slot], (MarkerShape)slot, lines[lane], sizes[lane]};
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
    Style style = outlined(series.tone.line, ui->theme->surface, 1);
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
        draw_line(ui, (Point){sample.x, middle.y}, (Point){rect_right(sample), middle.y},
                  series.line);
    }
    draw_marker(ui, series, middle, 5.5);
    cut_left(row, 7);
    Type type = type_bold(type_size, ui->theme->ink);
    bool fits = ui_width(ui, type, series.name) <= row->width;
    cut_left(row, draw_text(ui, *row, type, fits ? series.name : series.short_name));
}
