/* What a picture shows, in words. The strings belong to the arena given. */
#pragma once

#include "narrate/narration.h"
#include "view/view.h"

/* The step's narration, with its number before the headline; or the mode's own caption. */
Narration caption_of(const View *view, Arena *arena);
