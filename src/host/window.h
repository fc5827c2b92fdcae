/* The loop that every host shares: input in, time passed, pictures out. It borrows the app and the
 * painter, and belongs to the arena given. Closing it is the last thing that the program does. */
#pragma once

#include "app/app.h"
#include "paint/painter.h"

typedef struct Window Window;

/* Becomes the app's waiter. Nothing is shown until it runs, or until the app keeps it waiting. */
Window *window_create(App *app, Painter *painter, Arena *arena);
void window_close(Window *window);

/* Runs until the user quits, and returns true. If no window can be shown it returns false, with
 * the cause in *error, which belongs to the arena. */
bool window_run(Window *window, const char **error);
