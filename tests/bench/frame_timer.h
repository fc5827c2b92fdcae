/* Times frames of the real app in the real window, at 1920 × 1080, on a clock of 60 frames a second
 * that never waits. A timer owns its display, painter, app and samples. */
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
    Samples frames; /* The seconds of each frame since timer_clear. */
    Samples firsts; /* The frames among them that took input. */
} FrameTimer;

/* Returns NULL, or why it cannot be opened. Close it either way. */
const char *timer_open(FrameTimer *timer);
void timer_close(FrameTimer *timer);

/* Takes over the lesson, and shows its start. */
void timer_load(FrameTimer *timer, Lesson *lesson, Setup setup);

/* Shows the outcome of an action, without timing it. */
void timer_perform(FrameTimer *timer, Action action);
void timer_clear(FrameTimer *timer);

/* Takes a few steps at each of several places spread over the run, with their animations. */
void timer_step(FrameTimer *timer, int places, int steps);

/* Drags the graph round a circle. */
void timer_pan(FrameTimer *timer);
