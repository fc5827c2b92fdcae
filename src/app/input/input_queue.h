/* Input waits in a queue during long work, and is then acted on in order. Input that is aimed at
 * the waiting card is acted on at once. The app owns the queue. */
#pragma once

#include "app/app_state.h"

void hold_input(App *app, Input input);
bool next_input(App *app, Input *input);   /* A path in the input lasts until the next call. */
bool is_quitting(const LongWork *waiting); /* Whether the queue holds a request to quit. */
