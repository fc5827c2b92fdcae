/* The Compare mode: entering and leaving it, its pages, its diagrams and its timeline. */
#include "app/choosing_lanes.h"

#include "view/compare/compare.h"

#include <math.h>

static int current_check(const App *app) {
    return app->comparison->now.checks;
}

static int last_check(const App *app) {
    return app->comparison->total_checks;
}

static bool is_finished(const App *app) {
    return comparison_at_end(app->comparison);
}

static void go_to_check(App *app, int checks) {
    comparison_go(app->comparison, checks);
}

static bool forwards(App *app) {
    bool moves = !is_finished(app);
    comparison_forwards(app->comparison);
    return moves;
}

static void backwards(App *app) {
    comparison_backwards(app->comparison);
}

static double fit_when_placed_for(Diagram *diagram, Size shape, Rect room, Patience patience) {
    diagram_arrange(diagram, shape, patience);
    return diagram_transform(diagram, (Camera){.zoom = 1}, room, (Transform){.scale = 1}).scale;
}

/* A lane is narrow, so a graph that is drawn clearly larger standing up is stood up. */
static void arrange_for_lane(Diagram *diagram, Rect room, Patience patience) {
    const Size square = {1, 1};
    const Size own = {room.width, room.height};
    double usual = fit_when_placed_for(diagram, own, room, patience);
    if (fit_when_placed_for(diagram, square, room, patience) < 1.1 * usual) {
        diagram_arrange(diagram, own, patience);
    }
}

/* Lanes share the lesson's diagram, and so the places of its cards, if it is of their problem. */
static void give_diagram(App *app, Lane *lane, Rect room, Patience patience) {
    if (lane->playback && lane->playback->problem != app->diagram->problem && !lane->diagram) {
        lane->diagram = diagram_create(lane->playback->problem, app->measurer, patience);
        arrange_for_lane(lane->diagram, room, patience);
    }
}

static bool arrange_lanes(App *app, Patience patience) {
    if (app->view.on_board) {
        return false;
    }
    Rect room = compare_screen(&app->view).graph_room;
    double shape = ceil(8 * room.width / room.height);
    bool reshaped = shape != app->lane_shape;
    app->lane_shape = shape;
    if (reshaped) {
        arrange_for_lane(app->diagram, room, patience);
    }
    for (int i = 0; i < app->comparison->lane_count; i++) {
        Lane *lane = &app->comparison->lanes[i];
        if (reshaped && lane->diagram) {
            arrange_for_lane(lane->diagram, room, patience);
        }
        give_diagram(app, lane, room, patience);
    }
    return reshaped;
}

static const char *describe(const App *app, Arena *arena) {
    return app->view.growth ? "Compare, growth"
                            : arena_printf(arena, "Compare, check %d of %d", current_check(app),
                                           last_check(app));
}

static void switch_mode(App *app, const Mode *mode) {
    app->mode = mode;
    app->view.camera = (Camera){.zoom = 1};
    app->view.selection = action(COMMAND_NONE, 0);
    app->view.aside = (Aside){.kind = ASIDE_NONE};
    app->view.growth = NULL;
    app->press = (Press){0};
}

static void leave(App *app) {
    close_comparison(app);
    switch_mode(app, &LESSON_MODE);
    app_go(app, app_step(app));
}

/* Options chosen while comparing last as long as the comparison, and leave the lesson's run alone.
 * The queue order is the exception: it is shared with that run. */
static void restart(App *app) {
    RunOptions options = app->comparison ? app->comparison->options : app->setup.options;
    options.order = app->setup.options.order;
    if (!app->comparison) {
        app->lineup.algorithm = app->setup.algorithm->resume ? app->setup.algorithm : &AC3;
    }
    app->view.growth = NULL;
    app->lane_shape = 0;
    if (!record_lanes(app, app->lineup, options)) {
        leave(app);
    }
}

static void show_page(App *app, int page) {
    bool growth = page == NONE ? !app->view.growth : page == PAGE_GROWTH;
    if (growth && !app->growth) {
        app->growth = growth_measure(app->settings.arena);
    }
    app->view.growth = growth ? app->growth : NULL;
    app->view.playing = false;
    app->press = (Press){0};
}

/* The lanes have one grain, and no panels or questions; the growth page has no timeline or graph.
 */
static bool is_idle(const App *app, Action action) {
    const Binding *binding = binding_for_action(action);
    switch ((Command)action.command) {
    case COMMAND_GRAIN:
    case COMMAND_GO_TO_EVENT:
    case COMMAND_VALUE:
    case COMMAND_CONSTRAINT:
    case COMMAND_WHY:
    case COMMAND_INSPECT_NEXT:
    case COMMAND_SHOW_CODE:
    case COMMAND_SHOW_MEMORY:
        return true;
    case COMMAND_ZOOM:
    case COMMAND_FIT:
        return app->view.growth || app->view.on_board;
    default:
        return app->view.growth && binding && binding->group <= GROUP_GRAPH;
    }
}

static bool perform(App *app, Action action) {
    bool closes = action.command == COMMAND_CLOSE && app->view.dialog.kind == DIALOG_NONE;
    if (closes || action.command == COMMAND_COMPARE) {
        leave(app);
    } else if (action.command == COMMAND_NEXT && app->view.presenting && is_finished(app) &&
               app->view.has_next_lesson && !app->view.growth) {
        leave(app);
        open_next_lesson(app); /* As at the end of a run. */
    } else if (action.command == COMMAND_COMPARE_PAGE) {
        show_page(app, lineup_is_of_searches(app->lineup) ? PAGE_LANES : action.argument);
    } else if (action.command == COMMAND_BOARD && !app->view.growth) {
        app->view.on_board = app->lesson->board && !app->view.on_board;
        app->view.camera = (Camera){.zoom = 1};
    } else {
        return perform_on_lanes(app, (Command)action.command, action.argument) ||
               is_idle(app, action);
    }
    return true;
}

static const Mode COMPARE_MODE = {.current_step = current_check,
                                  .last_step = last_check,
                                  .is_finished = is_finished,
                                  .go = go_to_check,
                                  .forwards = forwards,
                                  .backwards = backwards,
                                  .screen = compare_screen,
                                  .arrange = arrange_lanes,
                                  .restart = restart,
                                  .perform = perform,
                                  .describe = describe};

void app_compare(App *app, Lineup lineup, ComparePage page) {
    app->lineup = lineup_to_show(app, lineup, page);
    app->lineup.named = false;
    close_comparison(app);
    close_practice(app);
    switch_mode(app, &COMPARE_MODE);
    restart(app);
    if (app->comparison) {
        show_page(app, (int)page);
        app_go(app, 0);
    }
}

void close_comparison(App *app) {
    for (int i = 0; app->comparison && i < app->comparison->lane_count; i++) {
        diagram_destroy(app->comparison->lanes[i].diagram);
    }
    comparison_destroy(app->comparison);
    app->view.comparison = app->comparison = NULL;
}
