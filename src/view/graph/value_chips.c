/* Draws a domain as one chip (a small box) for each value. Removed values keep their place. */
#include "view/graph/draw_elements.h"

enum { CHIP_RADIUS = 8, DISC_RADIUS = 8 };

static double value_size(const Diagram *diagram, int x) {
    return diagram->crowded ? diagram->cards[x].largest_size : diagram->cards[x].value_size;
}

static Style ring_of(const Ui *ui, const Graph *graph, int value) {
    const Theme *theme = ui->theme;
    if (graph->highlights) {
        const Tone *tone = emphasis_tone(ui, graph->highlights->values[value]);
        return stroke(tone ? tone->line : 0, 3);
    }
    /* One candidate under test stands out; a row of them that have failed does not. */
    Style tried = ui->step.grain == GRAIN_CHECK ? (Style){0, theme->active.line, 3, true}
                                                : (Style){0, theme->plain.line, 2, true};
    const Style rings[] = {[MARK_TRIED] = tried,
                           [MARK_SUPPORT] = stroke(theme->good.line, 3),
                           [MARK_AT_WORK] = stroke(theme->active.line, 3),
                           [MARK_CONFLICT] = stroke(theme->bad.line, 4)};
    return rings[graph->marks.values[value]];
}

/* An icon goes on the chip's lower edge, clear of type of this size. */
static Point disc_place(Rect chip, double size) {
    Point centre = rect_centre(chip);
    return (Point){centre.x, fmax(rect_bottom(chip), centre.y + 0.6 * size + DISC_RADIUS + 1)};
}

static void draw_face(const Ui *ui, Rect chip, Style style, Type type, const char *text) {
    draw_rect(ui, chip, fmin(CHIP_RADIUS, chip.height / 4), style);
    draw_centred(ui, rect_inset(chip, 3, 0), type, text);
}

/* A value that names a colour is always filled with that colour. */
static void draw_present(const Ui *ui, Rect chip, Style style, Type type, const char *text) {
    if (colour_named(text, &style.fill)) {
        type.colour = ink_on(style.fill);
        if (!style.stroke) {
            style.stroke = colour_mix(style.fill, ui->theme->ink, 0.2);
            style.width = 1;
        }
    }
    draw_face(ui, chip, style, type, text);
}

static void draw_removed(const Ui *ui, Rect chip, const char *text, double size, bool just_now) {
    const Theme *theme = ui->theme;
    Tone tone = just_now ? theme->bad : theme->plain;
    Style style = just_now
                      ? outlined(tone.soft, tone.line, 2.5)
                      : outlined(theme->surface, colour_mix(tone.line, theme->surface, 0.6), 1);
    double swell = just_now ? 3 * (1 - ui->progress) : 0;
    draw_face(ui, rect_inset(chip, -swell, -swell), style, type_math(size, tone.text), text);
    draw_strike(ui, rect_inset(chip, 8, 0.2 * chip.height), tone.line, just_now ? ui->progress : 1);
}

/* A removal played backwards: the chip swells to its size as its strike withdraws. */
static void draw_restored(const Ui *ui, Rect chip, const char *text, double size) {
    Tone tone = ui->theme->cause;
    double shrink = 4 * (1 - ui->progress);
    draw_present(ui, rect_inset(chip, shrink, shrink), outlined(tone.soft, tone.line, 2.5),
                 type_math(size, ui->theme->ink), text);
    if (ui->progress < 1) {
        draw_strike(ui, rect_inset(chip, 8, 0.2 * chip.height), tone.line, 1 - ui->progress);
    }
    draw_icon_disc(ui, disc_place(chip, size), DISC_RADIUS, ICON_PLUS, tone);
}

void draw_chip(const Ui *ui, Rect chip, const char *text, double size, ValueStatus status) {
    const Theme *theme = ui->theme;
    if (status == VALUE_PRESENT) {
        draw_present(ui, chip, (Style){.fill = theme->waiting.soft}, type_math(size, theme->ink),
                     text);
    } else if (status == VALUE_RESTORED) {
        draw_restored(ui, chip, text, size);
    } else if (status == VALUE_SET_ASIDE) {
        draw_face(ui, rect_inset(chip, 1, 1), (Style){0, theme->plain.line, 1.5, true},
                  type_math(size, theme->plain.text), text);
    } else {
        draw_removed(ui, chip, text, size, status == VALUE_JUST_REMOVED);
    }
}

/* What the algorithm remembers of a value on the arc at hand: its counter, or its support. */
static const char *badge_text(const Ui *ui, int arc, int a) {
    int slot = slot_id(ui->problem, arc, a);
    Memory memory = ui->step.playback->algorithm->memory;
    if (memory == MEMORY_COUNTERS && ui->state->counter[slot] != NONE) {
        return number_text(ui, ui->state->counter[slot]);
    }
    if (memory != MEMORY_SUPPORTS || ui->state->support[slot] == NONE) {
        return NULL;
    }
    return ui_format(ui, "→%s",
                     value_text(ui->problem, arc_ends(ui, arc).y, ui->state->support[slot]));
}

static void draw_badge(const Ui *ui, Rect chip, const char *text, bool in_focus) {
    Type type = type_math_bold(17, ui->theme->surface);
    double width = text_nominal_width(ui->scene->measurer, type, text) + 8;
    if (width <= chip.width + CHIP_GAP - 1) {
        Rect badge = rect_around((Point){rect_centre(chip).x, rect_bottom(chip) + 2},
                                 (Size){fmax(width, 22), 21});
        fill_rect(ui, badge, 9, in_focus ? ui->theme->active.text : ui->theme->plain.text);
        draw_centred(ui, badge, type, text);
    }
}

/* Backtracking and forward checking use an algorithm's memory at the root at most, and an outline
 * records no more of it than that. */
static bool memory_is_current(const Ui *ui) {
    const Playback *playback = ui->step.playback;
    bool at_root = tree_size_at(&playback->tree, ui->state->position) == 0;
    return at_root ? uses_algorithm(playback->options)
                   : maintains_consistency(playback->options) && !playback->is_outline;
}

static void draw_badges(const Ui *ui, const Graph *graph, int x) {
    const Step *step = &ui->step;
    if (graph->highlights || x != step->x || step->arc == NONE || !memory_is_current(ui)) {
        return;
    }
    for (int a = 0; a < domain_size(ui->problem, x); a++) {
        bool counted_out = a == step->a && step->playback->algorithm->memory == MEMORY_COUNTERS &&
                           step->opener.kind != EVENT_SKIP;
        const char *text =
            state_has(ui->state, x, a) || counted_out ? badge_text(ui, step->arc, a) : NULL;
        if (text) {
            /* Large type, or a low chip, pushes the badge down. */
            Rect chip = diagram_chip(graph->diagram, x, a);
            chip.y += fmax(0, 0.6 * value_size(graph->diagram, x) + 9.5 - chip.height / 2);
            draw_badge(ui, chip, text, a == step->a);
        }
    }
}

/* Highlights may be about any step, so this step's removals are not marked with them. */
static ValueStatus shown_status(const Ui *ui, const Graph *graph, int x, int a) {
    if (!graph->highlights || marks_with_highlights(ui)) {
        return marked_status(ui, &graph->marks, x, a);
    }
    ValueStatus status = value_status(ui, x, a);
    return status == VALUE_JUST_REMOVED ? VALUE_REMOVED : status;
}

static void draw_value(const Ui *ui, const Graph *graph, int x, int a) {
    int id = value_id(ui->problem, x, a);
    Rect chip = diagram_chip(graph->diagram, x, a);
    const char *text = value_text(ui->problem, x, a);
    double size = value_size(graph->diagram, x);
    ValueStatus status = shown_status(ui, graph, x, a);
    Style ring = ring_of(ui, graph, id);
    bool conflicts = !graph->highlights && graph->marks.values[id] == MARK_CONFLICT;
    /* A ring is drawn inside the chip's place, with a gap that sets it off from any colour. */
    Rect face = ring.stroke ? rect_inset(chip, 2.5, 2.5) : chip;
    if (status == VALUE_PRESENT && ui->problem->variables.items[x].has_no_tuple) {
        draw_face(ui, face, (Style){0, ui->theme->bad.line, 1.5, true},
                  type_math(size, ui->theme->bad.text), text);
    } else if (status == VALUE_PRESENT && state_is_assigned(ui->state, x)) {
        Colour fill = graph->marks.solved ? ui->theme->good.text : ui->theme->ink;
        fill = conflicts ? ui->theme->bad.text : fill;
        draw_present(ui, face, outlined(fill, fill, 2.5), type_math(size, ui->theme->surface),
                     text);
    } else {
        draw_chip(ui, face, text, size, status);
    }
    if (ring.stroke) {
        draw_rect(ui, rect_inset(chip, -2, -2), 11, ring);
    }
    if (conflicts) {
        draw_icon_disc(ui, disc_place(chip, size), DISC_RADIUS, ICON_CROSS, ui->theme->bad);
    }
    if (graph->interactive) {
        const char *gone =
            status == VALUE_SET_ASIDE ? "why it was set aside" : "why it was removed";
        add_region(ui, chip, action(COMMAND_VALUE, id),
                   ui_format(ui, "%s: click for %s", assignment_text(ui, x, a),
                             state_has(ui->state, x, a) ? "its supports" : gone));
    }
}

void draw_chips(const Ui *ui, const Graph *graph, int x) {
    for (int a = 0; a < domain_size(ui->problem, x); a++) {
        draw_value(ui, graph, x, a);
    }
    draw_badges(ui, graph, x);
}
