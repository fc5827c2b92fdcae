/* The legend. What it lists depends on the run, and never on the step. */
#include "view/graph/parts.h"

#include "view/panels/families.h"

enum { SHORTEST_SAMPLE = 28, ENTRY_GAP = 16, MAX_ENTRIES = 8 };

typedef enum { SAMPLE_ARROW, SAMPLE_CHIP, SAMPLE_IMPLIED } Sample;

typedef struct {
    Sample sample;
    Look look;
    Fate fate;
    const char *name;
} Entry;

typedef struct {
    Entry entries[MAX_ENTRIES];
    int count;
    int arrows; /* The first entries, which are shown together or not at all. */
} Legend;

static void add_arrow(Legend *legend, Look look) {
    legend->entries[legend->count++] = (Entry){.look = look, .name = look_name(look)};
    legend->arrows++;
}

static void add_chip(Legend *legend, Fate fate, const char *name) {
    legend->entries[legend->count++] = (Entry){.sample = SAMPLE_CHIP, .fate = fate, .name = name};
}

static Legend legend_of_run(const Playback *playback) {
    RunOptions options = playback->options;
    Legend legend = {0};
    add_arrow(&legend, LOOK_UNKNOWN);
    if (uses_algorithm(options) && family_panels(playback)->queue_title) {
        add_arrow(&legend, LOOK_WAITING);
    }
    add_arrow(&legend, LOOK_ACTIVE);
    if (uses_algorithm(options) || checks_forwards(options)) {
        add_arrow(&legend, LOOK_CONSISTENT);
    }
    if (only_checks(options)) {
        add_arrow(&legend, LOOK_CONFLICT);
    }
    if (playback->tree.nodes.count > 0) {
        add_chip(&legend, FATE_SET_ASIDE, "set aside");
    }
    if (options.search) {
        add_chip(&legend, FATE_RESTORED, "given back");
    }
    if (playback->problem->pair_count > 0) {
        legend.entries[legend.count++] = (Entry){.sample = SAMPLE_IMPLIED, .name = "implied"};
    }
    return legend;
}

static Legend legend_of(const Ui *ui, bool lit) {
    if (!lit) {
        return legend_of_run(ui->step.playback);
    }
    Legend legend = {0};
    add_arrow(&legend, LOOK_ASKED);
    add_arrow(&legend, LOOK_CAUSE);
    add_arrow(&legend, LOOK_SUPPORT);
    return legend;
}

/* A conflict's arrow has a cross to carry. */
static double sample_width(Entry entry) {
    return SHORTEST_SAMPLE + (entry.look == LOOK_CONFLICT ? 16 : 0);
}

static double width_of_first(const Ui *ui, const Legend *legend, int count) {
    double width = 0;
    for (int i = 0; i < count; i++) {
        width += sample_width(legend->entries[i]) +
                 ui_width(ui, type_small(ui), legend->entries[i].name) + ENTRY_GAP;
    }
    return width;
}

static void draw_sample(const Ui *ui, Rect place, Entry entry) {
    Point middle = rect_centre(place);
    Curve line = {{place.x, middle.y}, middle, {rect_right(place), middle.y}};
    if (entry.sample == SAMPLE_ARROW) {
        draw_look(ui, line, entry.look);
    } else if (entry.sample == SAMPLE_IMPLIED) {
        draw_implied_band(ui, curve_part(line, 0.25, 0.75), 16);
    } else {
        Ui at_rest = *ui;
        at_rest.progress = 1;
        draw_chip(&at_rest,
                  (Rect){rect_right(place) - 26, middle.y - (entry.fate == FATE_RESTORED ? 12 : 8),
                         24, 17},
                  "", 0, entry.fate);
    }
}

void draw_legend(const Ui *ui, Rect room, bool lit) {
    Legend legend = legend_of(ui, lit);
    while (legend.count > legend.arrows && width_of_first(ui, &legend, legend.count) > room.width) {
        legend.count--;
    }
    double spare =
        fmin(24, (room.width - width_of_first(ui, &legend, legend.count)) / legend.count);
    for (int i = 0; i < legend.count && spare >= 0; i++) {
        draw_sample(ui, cut_left(&room, sample_width(legend.entries[i]) + 0.6 * spare),
                    legend.entries[i]);
        cut_left(&room, 5);
        cut_left(&room, draw_text(ui, room, type_small(ui), legend.entries[i].name) + ENTRY_GAP -
                            5 + 0.4 * spare);
    }
}
