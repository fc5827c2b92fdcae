/* A test stand: the real app in the real window, at 1920 × 1080, on a clock of 60 frames a second
 * that never waits. A stand owns its display, painter, app and samples. */
#pragma once

#include "app/app.h"
#include "bench/bench.h"
#include "host/sdl/display.h"

typedef struct {
    Arena *arena;
    Display *display;
    Painter *painter;
    App *app;
    double now;
    double bare;    /* Seconds to fill the window with one colour and present it. */
    Samples frames; /* Seconds for each since stand_forget. */
    Samples firsts; /* Those of them that took input. */
} Stand;

/* Returns NULL, or why it cannot be opened. Close it either way. */
const char *stand_open(Stand *stand);
void stand_close(Stand *stand);

/* Takes over the lesson, and shows its start. */
void stand_load(Stand *stand, Lesson *lesson, Setup setup);

/* Shows the outcome of an action, without timing it. */
void stand_perform(Stand *stand, Action action);
void stand_forget(Stand *stand);

/* Takes a few steps at each of several places spread over the run, with their animations. */
void stand_step(Stand *stand, int places, int steps);

/* Drags the graph round a circle. */
void stand_pan(Stand *stand);
