/* Adds what the user has done with the open lesson to the progress, which the app owns. */
#pragma once

#include "app/app_state.h"

void note_if_finished(App *app); /* Ticks the lesson, once its last step is on show. */
void note_round(App *app, Achievement score);
