/* Turns the page's input into the app's. Owns no memory. */
#pragma once

#include "host/web/touch.h"

typedef struct {
    App *app;
    Touch touch;
} PageInput;

/* Passes on all that waits. Returns whether the page needs the picture again. */
bool pass_page_input(PageInput *input, bool is_busy);
