#include "app/run/inspection.h"

#include "app/frame.h"
#include "app/run/stepping.h"
#include "events/event_subject.h"
#include "replay/explain_removal.h"

static void set_selection(App *app, Action part) {
    if (part.command == COMMAND_VALUE && app->playback->state.removed_at[part.argument] != NONE) {
        app->view.asked_at = app->playback->state.removed_at[part.argument];
        part.command = COMMAND_WHY; /* The question stands, even at steps before the removal. */
    }
    app->view.selection = part;
    app->view.inspector_page = NONE;
}

void select_part(App *app, Action part) {
    Action before = app->view.selection;
    set_selection(app, part);
    if (action_equals(before, app->view.selection)) {
        deselect(app);
    }
}

/* Goes to the explanation's latest removal before this step, or else back to its first. */
static void follow_chain(App *app) {
    Arena *scratch = arena_create();
    Explanation explanation =
        explain_removal(app->playback, app->view.selection.argument, app->view.asked_at, scratch);
    int step_start = playback_step_end(app->playback, app->view.grain, app_step(app) - 1);
    int link = 0;
    while (link < explanation.reasons.count &&
           explanation.reasons.items[link].removed_at >= step_start) {
        link++;
    }
    go_to_event(app,
                explanation.reasons.items[link == explanation.reasons.count ? 0 : link].removed_at);
    arena_destroy(scratch);
}

void ask_why(App *app) {
    const Playback *playback = app->playback;
    int removals = count_below(&playback->removals, playback->state.position);
    if (app->view.selection.command == COMMAND_WHY) {
        follow_chain(app);
    } else if (removals > 0) {
        Event latest = log_at(&playback->log, playback->removals.items[removals - 1]);
        set_selection(
            app, action(COMMAND_VALUE,
                        value_id(playback->problem, event_x(playback->problem, latest), latest.a)));
    }
}

/* The values come first, and then the constraints. */
void select_next_part(App *app, int direction) {
    Action selection = app->view.selection;
    int values = app->playback->problem->value_count;
    int parts = values + app->playback->problem->constraints.count;
    int part =
        selection.argument + (selection.command == COMMAND_CONSTRAINT ? values : 0) + direction;
    if (selection.command == COMMAND_NONE) {
        part = min_int(direction, 0);
    }
    part = (part + parts) % parts;
    set_selection(app, part < values ? action(COMMAND_VALUE, part)
                                     : action(COMMAND_CONSTRAINT, part - values));
}

/* Only the view knows how much fits on a page, so the page comes from the button's action. */
void turn_inspector_page(App *app, Command turn) {
    const Region *button = scene_region_of(current_scene(app), (int)turn);
    if (button) {
        app->view.inspector_page = button->action.argument;
    }
}
