#include "app/choosing_lanes.h"

/* Lanes that were named stand as they are. Others are fitted to the run on show. */
Lineup lineup_to_show(const App *app, Lineup asked, ComparePage page) {
    const Teaching *teaching = &app->lesson->teaching;
    RunOptions shown = app->setup.options;
    if (page == PAGE_GROWTH) { /* It is about arc consistency, whatever is on show. */
        bool stands = asked.named && !lineup_is_of_searches(asked);
        return stands ? asked : lineup_around(asked, app->setup.algorithm, (RunOptions){0});
    }
    if (asked.named) {
        return asked;
    }
    if (teaching->lineup.count == 0) {
        return lineup_around(asked, app->setup.algorithm, shown);
    }
    /* A lesson may lead from arc consistency to a race of searches. */
    bool leads_on = lineup_is_of_searches(teaching->lineup) && shown.search == SEARCH_NONE &&
                    teaching->options.search == SEARCH_NONE;
    return leads_on ? teaching->lineup
                    : lineup_around(teaching->lineup, app->setup.algorithm, shown);
}

static bool compares_searches(const App *app) {
    return lineup_is_of_searches(app->lineup);
}

bool record_lanes(App *app, Lineup lineup, RunOptions options) {
    options.patience = begin_wait(app, "Recording the comparison", app->lesson->title);
    /* The lanes together may hold as much as one run alone. */
    Comparison *comparison =
        comparison_record(&app->lesson->problem, lineup, options, MAX_RECORDED_EVENTS / MAX_LANES);
    if (!end_wait(app)) {
        comparison_destroy(comparison); /* Lanes that stop at different places compare nothing. */
        return false;
    }
    close_comparison(app);
    app->lineup = lineup;
    app->view.comparison = app->comparison = comparison;
    return true;
}

/* Where to stand in new lanes, so that they can be held against the old. */
static int place_to_keep(const App *app) {
    return comparison_at_end(app->comparison) ? LAST_STEP : app->comparison->now.checks;
}

static void rerun(App *app, Lineup lineup, const Algorithm *algorithm, RunOptions options) {
    int place = place_to_keep(app);
    lineup.algorithm = algorithm;
    if (record_lanes(app, lineup, options)) {
        app_go(app, place);
    }
}

static void change_lineup(App *app, Lineup lineup) {
    if (!lineup_equals(lineup, app->lineup)) {
        rerun(app, lineup, app->lineup.algorithm, app->comparison->options);
    }
}

static void choose_algorithm(App *app, const Algorithm *algorithm) {
    if (!compares_searches(app)) {
        change_lineup(app, lineup_toggle(app->lineup, algorithm));
    } else if (algorithm != app->lineup.algorithm) {
        rerun(app, app->lineup, algorithm, app->comparison->options);
    }
}

/* A search turns a comparison of algorithms into one of searches, and no search turns it back. */
static void choose_search(App *app, SearchKind search) {
    if (compares_searches(app) && search != SEARCH_NONE) {
        change_lineup(app, lineup_toggle_search(app->lineup, search));
    } else if (compares_searches(app) || search != SEARCH_NONE) {
        app->view.growth = NULL;
        change_lineup(
            app, lineup_around(app->lineup, app->lineup.algorithm, (RunOptions){.search = search}));
        app_go(app, 0);
    }
}

/* Returns false if the command is not about the options of a search. */
static bool change_search_option(App *app, Command command) {
    RunOptions options = app->comparison->options;
    Lineup lineup = app->lineup;
    if (command == COMMAND_VARIABLE_ORDER) {
        options.variable_order = (options.variable_order + 1) % VARIABLE_ORDER_COUNT;
    } else if (command == COMMAND_VALUE_ORDER) {
        options.value_order = (options.value_order + 1) % VALUE_ORDER_COUNT;
    } else if (command == COMMAND_ALL_SOLUTIONS) {
        options.all_solutions = !options.all_solutions;
    } else if (command != COMMAND_PREPROCESS) {
        return false;
    }
    if (compares_searches(app)) {
        rerun(app, command == COMMAND_PREPROCESS ? lineup_next_preprocessing(lineup) : lineup,
              lineup.algorithm, options);
    }
    return true;
}

static void next_queue_order(App *app) {
    if (comparison_has_queue(app->comparison) && !app->view.growth) {
        int place = place_to_keep(app);
        app->setup.options.order = (app->setup.options.order + 1) % ORDER_COUNT;
        record(app);
        app_go(app, app->comparison ? place : 0);
    }
}

bool perform_on_lanes(App *app, Command command, int argument) {
    switch (command) {
    case COMMAND_ALGORITHM:
        choose_algorithm(app, ALGORITHMS[argument]);
        return true;
    case COMMAND_SEARCH:
        choose_search(app, (SearchKind)argument);
        return true;
    case COMMAND_SEARCH_OPTIONS:
        choose_search(app, compares_searches(app) ? SEARCH_NONE : SEARCH_MAC);
        return true;
    case COMMAND_QUEUE_ORDER:
        next_queue_order(app);
        return true;
    default:
        return change_search_option(app, command);
    }
}
