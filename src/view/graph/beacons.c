/* Marks that find a variable among thousands, if it is at work or wiped out. They are in pixels. */
#include "view/graph/parts.h"

enum { RADIUS = 9, SIGNPOST = 17 };

static Point kept_inside(Rect rect, Point point) {
    return (Point){clamp(point.x, rect.x, rect_right(rect)),
                   clamp(point.y, rect.y, rect_bottom(rect))};
}

static void draw_ring(const Ui *ui, Rect card, Tone tone) {
    Rect ring = rect_around(rect_centre(card), (Size){larger(card.width + 10, 2 * RADIUS),
                                                      larger(card.height + 10, 2 * RADIUS)});
    scene_box(ui->scene, rect_inset(ring, -2, -2), RADIUS + 2, stroke(ui->theme->surface, 7));
    scene_box(ui->scene, ring, RADIUS, stroke(tone.line, 3));
}

/* At the edge of the view, pointing to a card that is outside it. */
static void draw_signpost(const Ui *ui, Point centre, Point card, Tone tone) {
    Point half = point_scale(point_direction(centre, card), 0.65 * SIGNPOST);
    scene_circle(ui->scene, centre, SIGNPOST, (Style){tone.text, ui->theme->surface, 2, false});
    draw_arrow(ui, (Curve){point_subtract(centre, half), centre, point_add(centre, half)},
               stroke(ui->theme->surface, 3), 12, true);
}

static void draw_beacon(const Ui *ui, const Graph *graph, Rect card, bool is_wiped_out) {
    Tone tone = is_wiped_out ? ui->theme->bad : ui->theme->active;
    Rect view = ui->scene->clip;
    Point corner = {rect_right(card) + 7, card.y - 7};
    if (!rect_overlaps(view, card)) {
        Point centre = kept_inside(rect_inset(view, SIGNPOST + 8, SIGNPOST + 8), rect_centre(card));
        draw_signpost(ui, centre, rect_centre(card), tone);
        corner = (Point){centre.x + SIGNPOST, centre.y - SIGNPOST};
    } else if (graph->detail.has_gauges) {
        draw_ring(ui, card, tone);
    } else {
        return;
    }
    if (is_wiped_out) {
        draw_seal(ui, kept_inside(rect_inset(view, RADIUS, RADIUS), corner), RADIUS, ICON_CROSS,
                  tone);
    }
}

void draw_beacons(const Ui *ui, const Graph *graph) {
    if (!graph->detail.has_gauges && !graph->detail.has_threads) {
        return;
    }
    Transform inner = ui->scene->transform;
    ui->scene->transform = (Transform){.scale = 1};
    for (int x = 0; x < ui->problem->variables.count; x++) {
        if (ui->state->size[x] == 0 || is_at_work(ui, graph, x)) {
            draw_beacon(ui, graph, rect_to_pixels(inner, graph->diagram->boxes[x]),
                        ui->state->size[x] == 0);
        }
    }
    ui->scene->transform = inner;
}
