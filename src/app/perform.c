/* Carries out each named command, whether a key or a click asked for it. */
#include "app/session.h"

#include "view/hand.h"
#include "view/theme.h"

#include <math.h>

/* Esc leaves one thing at a time, from the front. */
void close_front(App *app) {
    if (app->view.dialog.kind != DIALOG_NONE) {
        close_dialog(app);
    } else if (app->view.marked_arc != NONE) {
        app->view.marked_arc = NONE;
    } else if (app->view.selection.command != COMMAND_NONE) {
        select_part(app, action(COMMAND_NONE, 0));
    } else if (app->view.show_ladder) {
        app->view.show_ladder = false;
    } else if (app->view.hand != HAND_OFF && is_choice_point(app->playback)) {
        app->view.hand = HAND_OFF;
        app->view.marked = NONE;
    } else if (replays_answer(app)) {
        record(app);
    } else {
        app->view.presenting = false;
    }
}

/* A clicker has no other button to do these with, and could not step through a whole comparison. */
static void click_past_the_end(App *app) {
    if (app->lesson->teaching.lineup.count == 0) {
        open_next_lesson(app);
        return;
    }
    app_compare(app, app->lineup, PAGE_LANES);
    app_go(app, LAST_STEP);
}

bool perform_in_lesson(App *app, Action action) {
    Command command = (Command)action.command;
    View *view = &app->view;
    if (replays_answer(app) && command == COMMAND_ALGORITHM) {
        record(app); /* Even the algorithm that is set up is then a change. */
        return false;
    }
    if (command == COMMAND_BOARD) {
        view->on_board = app->lesson->board && !view->on_board;
    } else if (command == COMMAND_NEXT && view->presenting && app->mode->is_finished(app)) {
        click_past_the_end(app);
    } else {
        return perform_on_tree(app, command, action.argument) ||
               perform_driving(app, command, action.argument) ||
               perform_by_hand(app, command, action.argument) ||
               perform_on_ladder(app, command, action.argument);
    }
    return true;
}

static bool perform_stepping(App *app, Command command, int argument) {
    switch (command) {
    case COMMAND_NEXT:
        app->view.playing = false;
        step_forwards(app);
        return true;
    case COMMAND_PREVIOUS:
        step_backwards(app);
        return true;
    case COMMAND_PLAY:
        toggle_playing(app);
        return true;
    case COMMAND_START:
    case COMMAND_END:
        app_go(app, command == COMMAND_END ? LAST_STEP : 0);
        return true;
    case COMMAND_GRAIN:
        set_grain(app, (Grain)argument);
        return true;
    case COMMAND_GO_TO_EVENT:
        go_to_event(app, argument);
        return true;
    case COMMAND_COMPARE:
    case COMMAND_COMPARE_PAGE:
        app_compare(app, app->lineup,
                    command == COMMAND_COMPARE || argument == PAGE_LANES ? PAGE_LANES
                                                                         : PAGE_GROWTH);
        return true;
    default:
        return false;
    }
}

static bool perform_on_graph(App *app, Command command, int argument) {
    switch (command) {
    case COMMAND_CANVAS:
        select_part(app, action(COMMAND_NONE, 0));
        return true;
    case COMMAND_VALUE:
    case COMMAND_CONSTRAINT:
        select_part(app, action(command, argument));
        return true;
    case COMMAND_WHY:
        ask_why(app);
        return true;
    case COMMAND_INSPECT_NEXT:
        select_next_part(app, argument);
        return true;
    case COMMAND_PAGE_BACK:
    case COMMAND_PAGE_ON:
        turn_inspector_page(app, command);
        return true;
    case COMMAND_ZOOM:
        zoom_graph(app, pow(1.25, argument), NULL);
        return true;
    case COMMAND_FIT:
        fit_graph(app);
        return true;
    default:
        return false;
    }
}

static bool perform_on_window(App *app, Command command, int argument) {
    switch (command) {
    case COMMAND_MENU:
        app->view.menu = (Menu)argument;
        app->view.playing = false;
        return true;
    case COMMAND_KEYS_PAGE:
        app->view.keys_page = argument;
        return true;
    case COMMAND_PRACTISE:
        start_practice(app);
        return true;
    case COMMAND_PRESENT:
        app->view.presenting = !app->view.presenting;
        return true;
    case COMMAND_BLANK:
        close_dialog(app);
        app->view.blank = true;
        app->view.playing = false;
        return true;
    default:
        return false;
    }
}

static int changed_scale(const View *view, int direction) {
    enum { NOTCH = 10 };
    int largest = min_int(LARGEST_SCALE, screen_largest_scale(view));
    int present = min_int(view->preferences.scale_percent, largest);
    int notch = direction > 0 ? present / NOTCH + 1 : (present - 1) / NOTCH;
    return direction == 0 ? 100 : clamp_int(notch * NOTCH, SMALLEST_SCALE, largest);
}

static void change_preference(App *app, Command command, int argument) {
    Preferences *preferences = &app->view.preferences;
    switch (command) {
    case COMMAND_SPEED:
        preferences->speed = clamp_int(preferences->speed + argument, 0, SPEED_COUNT - 1);
        app->next_play_at = fmin(app->next_play_at, app->now + 1 / SPEEDS[preferences->speed]);
        break;
    case COMMAND_THEME:
        preferences->theme = argument == NONE ? (preferences->theme + 1) % THEME_COUNT : argument;
        break;
    case COMMAND_SCALE:
        preferences->scale_percent = changed_scale(&app->view, argument);
        break;
    case COMMAND_SHOW_CODE:
        preferences->show_code = !preferences->show_code;
        break;
    case COMMAND_SHOW_MEMORY:
        preferences->show_memory = !preferences->show_memory;
        break;
    case COMMAND_REDUCE_MOTION:
        preferences->reduce_motion = !preferences->reduce_motion;
        break;
    default:
        return;
    }
    /* Panels that a lesson has hidden are no choice of the user's. */
    Preferences saved = *preferences;
    if (command != COMMAND_SHOW_CODE) {
        saved.show_code = app->settings.preferences.show_code;
    }
    if (command != COMMAND_SHOW_MEMORY) {
        saved.show_memory = app->settings.preferences.show_memory;
    }
    app->settings.preferences = saved;
    settings_save(&app->settings);
}

void app_perform(App *app, Action action) {
    Command command = (Command)action.command;
    app->view.menu = MENU_NONE;
    if (app->view.comparison && command == COMMAND_ALGORITHM &&
        action.argument == ALGORITHM_COUNT) {
        return; /* PC-2 is after another kind of consistency, so it has no lane. */
    }
    bool done = app->mode->perform && app->mode->perform(app, action);
    if (!done && !perform_stepping(app, command, action.argument) &&
        !perform_on_setup(app, command, action.argument) &&
        !perform_on_work(app, command, action.argument) &&
        !perform_on_graph(app, command, action.argument) &&
        !perform_on_dialog(app, command, action.argument) &&
        !perform_on_window(app, command, action.argument)) {
        change_preference(app, command, action.argument);
    }
    touch(app);
}
