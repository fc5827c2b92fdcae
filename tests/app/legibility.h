/* Judges whether all the text of a scene can be read. Messages belong to the scene's arena. */
#pragma once

#include "scene/scene.h"

typedef struct {
    int smallest_pixels;
    bool may_elide; /* For lessons whose names are longer than any screen could hold. */
} LegibilityStandard;

/* The first text that overlaps other text, is covered, cut off, too small or too faint; or NULL. */
const char *find_illegible(const Scene *scene, LegibilityStandard standard);
