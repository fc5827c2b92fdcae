/* Every distinct thing that a replay shows, kept once as JSON and known by its number.
 * assets/web/pictures.js reads them. The memory belongs to the pool's arena. */
#pragma once

#include "base/name_set.h"
#include "base/string_builder.h"
#include "scene/scene.h"

/* Start one as `ItemPool pool = {.arena = arena, .draft.arena = arena};`. */
typedef struct {
    Arena *arena;
    Names entries;
    size_t bytes;
    Builder draft;
} ItemPool;

int pool_text(ItemPool *pool, const char *text);

/* It rounds to whole pixels, so the scene should be drawn larger than it will be seen. */
int pool_item(ItemPool *pool, const Scene *scene, const Item *item);

/* The first `count` entries, as a JSON array. */
void pool_write(const ItemPool *pool, int count, Builder *json);
