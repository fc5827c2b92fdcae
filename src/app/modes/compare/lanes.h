/* The Compare mode's state, and what it runs: its lanes, and the options that they share. The state
 * owns the comparison and its lanes' diagrams. */
#pragma once

#include "app/mode.h"
#include "view/modes/compare/compare.h"

typedef struct {
    ComparePages shown;   /* Its comparison is NULL outside the mode. */
    Lineup lineup;        /* The lineup is kept for the next visit. */
    double lane_shape;    /* The shape that the cards were last placed for, or 0. */
    const Growth *growth; /* NULL until it is first asked for. */
} CompareState;

static inline CompareState *compare_of(const App *app) {
    return app->modes.states[MODE_COMPARE];
}

static inline Comparison *lanes_of(const App *app) {
    return compare_of(app)->shown.comparison;
}

static inline bool shows_growth(const App *app) {
    return compare_of(app)->shown.growth != NULL;
}

/* The lanes to enter the mode with. */
Lineup lineup_to_show(const App *app, Lineup asked, ComparePage page);

/* Replaces the comparison. Returns false, and leaves the lanes as they were, if it is cancelled. */
bool record_lanes(App *app, Lineup lineup, RunOptions options);
void close_comparison(App *app);

/* Returns false for a command that is not about the lanes or their options. */
bool perform_on_lanes(App *app, Command command, int argument);
