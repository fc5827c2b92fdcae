/* Finds where a scene differs from the one before. The picture is divided into tiles, and each
 * remembers a hash of the items that reach it, in order. The hashes belong to the arena.
 * Start one as `Tiles tiles = {.arena = arena};`. */
#pragma once

#include "scene/scene.h"

enum { MAX_PATCHES = 12 };

/* Rectangles of whole pixels, which cover every pixel that has changed. */
typedef struct {
    Rect patches[MAX_PATCHES];
    int count;
} Damage;

typedef struct {
    Arena *arena;
    int width, height; /* The size of the last scene. */
    ARRAY(uint64_t) hashes;
} Tiles;

/* The whole pixels that an item can touch. */
Rect item_reach(const Item *item);

/* The first scene is damaged all over, and so is one of a new size. */
Damage tiles_update(Tiles *tiles, const Scene *scene);
