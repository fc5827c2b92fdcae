/* What a picture shows, in words. The strings belong to the arena given. */
#pragma once

#include "narrate/narration.h"
#include "view/view.h"

/* The step's narration, with its number before the headline; or what a comparison has reached. */
Narration caption_of(const View *view, Arena *arena);
