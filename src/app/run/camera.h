/* Zooming and panning the graph, and moving its cards. It owns no memory. */
#pragma once

#include "app/app_state.h"

void zoom_graph(App *app, double factor, const Point *pixel); /* NULL stands for the middle. */
void pan_graph(App *app, Point pixels);
void move_variable(App *app, int x, Point pixels);
void fit_graph(App *app);
