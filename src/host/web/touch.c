#include "host/web/touch.h"

#include "view/screen_layout.h"

#include <math.h>

/* In the system's units. One notch of the wheel scrolls three rows of a list. */
enum { TOUCH_TARGET = 44, SWIPE_START = 12, SWIPE_PER_NOTCH = 90 };

static bool is_small(const Region *region, double target) {
    return fmin(region->bounds.width, region->bounds.height) < target;
}

/* A finger reaches a small control from anywhere in a target of 44 units around it. Where targets
 * overlap, the nearest control wins. Returns the point in that control which is nearest. */
static Point reach_control(const Scene *scene, Point finger, double density) {
    double target = TOUCH_TARGET * density;
    Point best = finger;
    double least = INFINITY;
    for (int i = 0; i < scene->regions.count; i++) {
        const Region *region = &scene->regions.items[i];
        Rect box = region->bounds;
        Rect around = rect_around(rect_centre(box),
                                  (Size){fmax(box.width, target), fmax(box.height, target)});
        Point near = {clamp(finger.x, box.x + 1, fmax(box.x + 1, rect_right(box) - 1)),
                      clamp(finger.y, box.y + 1, fmax(box.y + 1, rect_bottom(box) - 1))};
        double distance = hypot(near.x - finger.x, near.y - finger.y);
        if (is_small(region, target) && rect_contains(around, finger) && distance < least &&
            scene_region_at(scene, near) == region) {
            least = distance;
            best = near;
        }
    }
    return best;
}

/* On the graph and on a bar, a moving finger drags. Elsewhere it scrolls. */
static bool drags_at(App *app, Point place) {
    const View *view = app_view(app);
    const Region *region = scene_region_at(app_scene(app), place);
    Command command = region ? (Command)region->action.command : COMMAND_NONE;
    Screen screen = screen_divide(view);
    return command == COMMAND_TREE || command == COMMAND_TIMELINE || command == COMMAND_CANVAS ||
           command == COMMAND_SCROLL_BAR || command == COMMAND_PANE_BAR ||
           (view->dialog.kind == DIALOG_NONE &&
            rect_contains(screen.graph_card, from_pixels(screen.transform, place)));
}

Touch touch_begin(App *app, Point finger) {
    Point reached = reach_control(app_scene(app), finger, app_view(app)->density);
    return (Touch){.kind = drags_at(app, reached) ? TOUCH_DRAG : TOUCH_TAP,
                   .start = finger,
                   .last_y = finger.y,
                   .shift = point_subtract(reached, finger)};
}

void touch_pass(Touch *touch, App *app, Input input) {
    const Point nowhere = {-1, -1}; /* A release there ends a press without a click. */
    double density = app_view(app)->density;
    double moved = input.pointer.y - touch->last_y;
    if (input.kind == INPUT_MOVE && touch->kind == TOUCH_TAP &&
        fabs(moved) > SWIPE_START * density) {
        touch->kind = TOUCH_SWIPE;
        app_input(app, (Input){.kind = INPUT_RELEASE, .pointer = nowhere});
    }
    if (input.kind == INPUT_MOVE && touch->kind == TOUCH_SWIPE) {
        touch->last_y = input.pointer.y;
        input = (Input){.kind = INPUT_WHEEL,
                        .pointer = touch->start,
                        .wheel = moved / (SWIPE_PER_NOTCH * density)};
    } else if (input.pointer.x >= 0 || input.pointer.y >= 0) {
        input.pointer = point_add(input.pointer, touch->shift);
    }
    app_input(app, input);
    if (input.kind == INPUT_RELEASE) {
        *touch = (Touch){0};
    }
}
