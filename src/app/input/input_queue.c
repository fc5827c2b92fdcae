/* Input waits in a queue during long work, and is then acted on in order. Input that is aimed at
 * the waiting card is acted on at once. */
#include "app/input/internal.h"

#include "app/mode.h"

bool is_quitting(const LongWork *waiting) {
    for (int i = waiting->taken; i < waiting->held.count; i++) {
        if (waiting->held.items[i].kind == INPUT_QUIT) {
            return true;
        }
    }
    return false;
}

static void cancel(LongWork *waiting) {
    waiting->cancelled = true;
    waiting->outdated |= waiting->held.count > 0;
}

static void point_at_card(LongWork *waiting, Input input) {
    const Region *region = scene_region_at(waiting->card, input.pointer);
    bool on_cancel = region && region->action.command == COMMAND_CLOSE;
    waiting->pointer = input.pointer;
    if (input.kind == INPUT_RELEASE && waiting->pressed && on_cancel) {
        cancel(waiting);
    }
    if (input.kind != INPUT_MOVE) {
        waiting->pressed = input.kind == INPUT_PRESS && on_cancel;
    }
}

/* Returns whether the app is to have the input too: a drag that began earlier must still end. */
static bool offer_to_card(LongWork *waiting, Input *input) {
    if (input->kind == INPUT_KEY) {
        const Binding *binding = binding_for_key(input->key);
        input->kind = binding && binding->action.command == COMMAND_QUIT ? INPUT_QUIT : INPUT_KEY;
        if (input->key == KEY_ESCAPE) {
            cancel(waiting);
        }
        return input->key != KEY_ESCAPE;
    }
    if (input->kind == INPUT_MOVE || input->kind == INPUT_PRESS || input->kind == INPUT_RELEASE) {
        point_at_card(waiting, *input);
    }
    return input->kind != INPUT_PRESS && input->kind != INPUT_WHEEL;
}

void hold_input(App *app, Input input) {
    LongWork *waiting = &app->waiting;
    if (waiting->attending && waiting->card && !offer_to_card(waiting, &input)) {
        return;
    }
    if (waiting->attending && input.kind == INPUT_QUIT) {
        cancel(waiting);
    }
    waiting->held_arena = waiting->held_arena ? waiting->held_arena : arena_create();
    input.path = input.path ? arena_strdup(waiting->held_arena, input.path) : NULL;
    ARRAY_PUSH(waiting->held_arena, &waiting->held, input);
}

/* What is typed into a mode's own field is never lost, however long it has waited. */
static bool is_outdated(const App *app, Input input) {
    bool is_typing = input.kind == INPUT_KEY && app->mode->focused_field && !has_dialog(app);
    return app->waiting.outdated && !is_typing &&
           (input.kind == INPUT_KEY || input.kind == INPUT_PRESS || input.kind == INPUT_WHEEL);
}

bool next_input(App *app, Input *input) {
    LongWork *waiting = &app->waiting;
    while (waiting->taken < waiting->held.count && !app->quit) {
        *input = waiting->held.items[waiting->taken++];
        if (!is_outdated(app, *input)) {
            return true;
        }
    }
    arena_destroy(waiting->held_arena);
    waiting->held_arena = NULL;
    waiting->held.items = NULL;
    waiting->held.count = waiting->held.capacity = waiting->taken = 0;
    waiting->outdated = false;
    return false;
}
