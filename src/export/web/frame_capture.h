/* Captures the run that an app shows, a frame at a time: its words, and then each of its pictures.
 * The memory belongs to the pool's arena. The pool and the app are borrowed. */
#pragma once

#include "app/app.h"
#include "export/web/unique_items.h"

/* Writes frames as differences. Start one with only its arena set. */
typedef struct {
    Arena *arena;
    IntArray frame, previous;
    IntArray place; /* For each number, where in a frame it was last seen. */
} DeltaWriter;

void delta_add(DeltaWriter *delta, int number);

/* Writes what has been added since the last frame. */
void delta_end_frame(DeltaWriter *delta, Builder *json);

/* A shot is one part of the page, captured for every step. */
typedef enum {
    SHOT_WORDS,
    SHOT_GRAPH,
    SHOT_WIDE_GRAPH,
    SHOT_PANELS,
    SHOT_WIDE_PANELS,
    SHOT_COUNT
} Shot;

typedef struct {
    App *app;
    ItemPool *pool;
    int first, last;
    Shot shots[SHOT_COUNT];
    int done, total; /* These count the frames of all shots. */
    DeltaWriter delta;
    Rect seen;    /* All that the present shot has drawn on. */
    Builder json; /* ,"name": {"frames": […], "box": […]}, for each shot. */
} FrameCapture;

FrameCapture capture_start(App *app, ItemPool *pool, ExportRequest request);
void capture_frame(FrameCapture *capture);
