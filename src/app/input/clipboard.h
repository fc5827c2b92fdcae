/* The system's clipboard, which the window lends to the app. A zeroed one holds nothing.
 * What is read belongs to the arena given; what is written is copied. */
#pragma once

#include "base/arena.h"

typedef struct {
    const char *(*read)(void *context, Arena *arena);
    void (*write)(void *context, const char *text);
    void *context;
} Clipboard;
