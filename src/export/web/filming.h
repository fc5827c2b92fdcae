/* Records the run that an app shows, a frame at a time: its words, and then each of its pictures.
 * The memory belongs to the arena of the pool, which is borrowed, as the app is. */
#pragma once

#include "app/app.h"
#include "export/web/pool.h"
#include "export/web/reel.h"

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
    Pool *pool;
    int first, last;
    Shot shots[SHOT_COUNT];
    int done, total; /* Frames, of all the shots. */
    Reel reel;
    Rect seen;    /* All that the present shot has drawn on. */
    Builder json; /* ,"name": {"frames": […], "box": […]}, for each shot. */
} Filming;

Filming filming_start(App *app, Pool *pool, int first, int last, bool graph_only);
void film_frame(Filming *filming);
