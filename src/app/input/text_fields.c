/* The text field that has the keys: the open dialog's, or else the mode's. */
#include "app/input/internal.h"

#include "app/mode.h"

static FocusedField focused_field(App *app) {
    const Dialog *dialog = &app->view.dialog;
    if (dialog->kind != DIALOG_NONE) {
        return (FocusedField){dialog->entries[dialog->entry] ? &app->dialog.entries[dialog->entry]
                                                             : NULL,
                              action(COMMAND_ENTRY, dialog->entry)};
    }
    return app->mode->focused_field ? app->mode->focused_field(app) : (FocusedField){0};
}

/* This relies on the last scene having been left in the screen's units. */
static FieldLayout layout_in(const App *app, const TextBox *box, Rect pixels) {
    Transform transform = app->frame.scene->transform;
    Point corner = from_pixels(transform, (Point){pixels.x, pixels.y});
    return field_lay_out(app->frame.scene, box->field,
                         (Rect){corner.x, corner.y, pixels.width / transform.scale,
                                pixels.height / transform.scale});
}

bool find_focused_layout(App *app, FieldLayout *layout) {
    FocusedField field = focused_field(app);
    for (int i = 0; field.box && i < app->frame.scene->regions.count; i++) {
        const Region *region = &app->frame.scene->regions.items[i];
        if (action_equals(region->action, field.action)) {
            *layout = layout_in(app, field.box, region->bounds);
            return true;
        }
    }
    return false;
}

void keep_field_scroll(App *app) {
    TextBox *box = focused_field(app).box;
    FieldLayout layout;
    if (box && find_focused_layout(app, &layout)) {
        box->field.scroll = layout.field.scroll;
    }
}

static int offset_under_pointer(App *app, const TextBox *box) {
    FieldLayout layout = layout_in(app, box, app->mouse.press.region.bounds);
    return field_offset_at(&layout, from_pixels(app->frame.scene->transform, app->view.pointer));
}

void press_field(App *app, Input input) {
    Action pressed = app->mouse.press.region.action;
    bool arrives = !action_equals(pressed, focused_field(app).action);
    if (pressed.command == COMMAND_ENTRY) {
        app->view.dialog.entry = pressed.argument;
    } else if (arrives) {
        app->mode->on_gesture(app, (Gesture){.kind = GESTURE_FOCUS, .held = pressed});
    }
    TextBox *box = focused_field(app).box;
    if (box) {
        text_box_click(box, offset_under_pointer(app, box), arrives ? 1 : input.clicks,
                       input.shift && !arrives);
    }
}

void drag_in_field(App *app) {
    TextBox *box = focused_field(app).box;
    if (box) {
        text_box_click(box, offset_under_pointer(app, box), 1, true);
        invalidate(app);
    }
}

bool app_focused_field(App *app, Rect *bounds) {
    FocusedField field = focused_field(app);
    const Region *region = NULL;
    for (int i = 0; field.box && i < app->frame.scene->regions.count; i++) {
        bool is_its = action_equals(app->frame.scene->regions.items[i].action, field.action);
        region = is_its ? &app->frame.scene->regions.items[i] : region;
    }
    *bounds = region ? region->bounds : (Rect){0};
    return field.box != NULL;
}
