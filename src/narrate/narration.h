/* What has just happened and why, in the lesson's own names and values.
 * The strings belong to the arena given. */
#pragma once

#include "replay/step.h"

typedef struct {
    const char *headline; /* One sentence. */
    const char *detail;   /* What follows from it, or why. */
} Narration;

Narration narrate(const Step *step, Arena *arena);
