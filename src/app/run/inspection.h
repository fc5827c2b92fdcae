/* Looking at the state on show: the graph's camera, a value, a constraint, or the consistency
 * ladder. The app owns the ladder. */
#pragma once

#include "app/app_state.h"

void zoom_graph(App *app, double factor, const Point *pixel); /* NULL stands for the middle. */
void pan_graph(App *app, Point pixels);
void move_variable(App *app, int x, Point pixels);
void fit_graph(App *app);

void select_part(App *app, Action part);
void select_next_part(App *app, int direction);
void ask_why(App *app);
void turn_inspector_page(App *app, Command turn);

bool perform_on_ladder(App *app, Command command, int argument); /* False for other commands. */
void forget_ladder(App *app);
double update_ladder(App *app); /* Serves as a mode's `update`. */
