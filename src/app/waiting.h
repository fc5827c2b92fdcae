/* Long work: what is being done, whether it has been cancelled, and the input that comes meanwhile.
 * It is a part of the App, which owns all that it points to. */
#pragma once

#include "app/app.h"

typedef struct {
    Waiter waiter;
    bool attending; /* Whether the waiter has been called, and has not returned. */

    int depth; /* Work within work goes by the outer one's name, and is cancelled with it. */
    const char *title, *subject;
    double share;
    bool cancelled;

    Arena *card_arena;
    const Scene *card; /* NULL unless it has been shown since the app last was. */
    double shown_at;
    Point pointer;
    bool pressed; /* Whether the mouse is held on Cancel. */

    Arena *held_arena;
    ARRAY(Input) held;
    int taken;     /* How many of those have been acted on. */
    bool outdated; /* Whether the user can no longer be expecting them to be. */
} Waiting;

/* waiting.c. The texts must last until end_wait, which returns false if the work was cancelled. */
Patience begin_wait(App *app, const char *title, const char *subject);
Patience begin_layout(App *app);
bool is_cancelled(App *app);
bool end_wait(App *app);
void put_card_away(App *app);

/* holding.c */
void hold_input(App *app, Input input);
bool next_input(App *app, Input *input);  /* A path in it lasts until the next call. */
bool is_quitting(const Waiting *waiting); /* Whether a request to quit is being held. */
