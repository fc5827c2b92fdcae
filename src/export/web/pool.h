/* Every distinct thing that a replay shows, kept once as JSON and known by its number.
 * assets/web/pictures.js reads them. The memory belongs to the pool's arena. */
#pragma once

#include "base/name_set.h"
#include "base/string_builder.h"
#include "scene/scene.h"

/* Start one as `Pool pool = {.arena = arena, .draft.arena = arena};`. */
typedef struct {
    Arena *arena;
    Names entries;
    size_t bytes;
    Builder draft;
} Pool;

int pool_text(Pool *pool, const char *text);

/* It rounds to whole pixels, so the scene should be drawn larger than it will be seen. */
int pool_item(Pool *pool, const Scene *scene, const Item *item);

/* The first `count` entries, as a JSON array. */
void pool_write(const Pool *pool, int count, Builder *json);
