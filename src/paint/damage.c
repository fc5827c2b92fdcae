#include "paint/damage.h"

#include <string.h>

enum { TILE = 48 };

Rect item_reach(const Item *item) {
    /* Accents and swashes stray outside a line of text, and shapes are moved to be crisp. */
    double stray = item->kind == ITEM_TEXT  ? item->text.pixels
                   : item->kind == ITEM_BOX ? 0
                                            : larger(item->style.width / 2, 0);
    Rect ink = rect_inset(item->bounds, -stray - 2, -stray - 2);
    return snap_to_pixels(rect_intersection(ink, item->clip));
}

static uint64_t mix(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * 0x9E3779B97F4A7C15U;
    return hash ^ hash >> 29;
}

/* `doubles` points to an array or a structure of nothing but doubles. */
static uint64_t mix_doubles(uint64_t hash, const void *doubles, size_t bytes) {
    for (size_t at = 0; at < bytes; at += sizeof(double)) {
        uint64_t word = 0;
        memcpy(&word, (const char *)doubles + at, sizeof word);
        hash = mix(hash, word);
    }
    return hash;
}

static uint64_t hash_item(const Item *item) {
    Style style = item->style;
    const double looks[] = {item->kind, style.fill, style.stroke, style.width, style.dashed};
    uint64_t hash = mix_doubles(1, looks, sizeof looks);
    hash = mix_doubles(hash, &item->bounds, sizeof(Rect));
    hash = mix_doubles(hash, &item->clip, sizeof(Rect));
    switch (item->kind) {
    case ITEM_BOX:
        return mix_doubles(hash, &item->radius, sizeof(double));
    case ITEM_PATH:
        return mix_doubles(hash, item->path.points, (size_t)item->path.count * sizeof(Point));
    case ITEM_CURVE:
        return mix_doubles(hash, &item->curve, sizeof(Curve));
    case ITEM_TEXT:
        for (const char *at = item->text.string; *at; at++) {
            hash = mix(hash, (unsigned char)*at);
        }
        hash = mix(mix(hash, item->text.face), (uint64_t)item->text.pixels);
        return mix_doubles(hash, &item->text.origin, sizeof(Point));
    }
    return hash;
}

static int tiles_across(double pixels) {
    return ((int)pixels + TILE - 1) / TILE;
}

static void hash_tiles(const Scene *scene, uint64_t *hashes) {
    const Rect whole = {0, 0, scene->width, scene->height};
    int columns = tiles_across(scene->width);
    for (int i = 0; i < columns * tiles_across(scene->height); i++) {
        hashes[i] = scene->background;
    }
    for (int i = 0; i < scene->items.count; i++) {
        Rect reach = rect_intersection(item_reach(&scene->items.items[i]), whole);
        if (reach.width <= 0 || reach.height <= 0) {
            continue;
        }
        uint64_t hash = hash_item(&scene->items.items[i]);
        int end = tiles_across(rect_right(reach));
        for (int row = (int)reach.y / TILE; row < tiles_across(rect_bottom(reach)); row++) {
            for (int column = (int)reach.x / TILE; column < end; column++) {
                hashes[row * columns + column] = mix(hashes[row * columns + column], hash);
            }
        }
    }
}

/* The new patch absorbs those that it touches, and the last one if the list is full. */
static void add_patch(Damage *damage, Rect patch) {
    for (int i = damage->count - 1; i >= 0; i--) {
        if (damage->count == MAX_PATCHES ||
            rect_overlaps(rect_inset(patch, -1, -1), damage->patches[i])) {
            patch = rect_union(patch, damage->patches[i]);
            damage->patches[i] = damage->patches[--damage->count];
            i = damage->count;
        }
    }
    damage->patches[damage->count++] = patch;
}

Damage tiles_update(Tiles *tiles, const Scene *scene) {
    const Rect whole = {0, 0, scene->width, scene->height};
    bool is_resized = scene->width != tiles->width || scene->height != tiles->height;
    int columns = tiles_across(scene->width);
    int count = columns * tiles_across(scene->height);
    Arena *scratch = arena_create();
    uint64_t *fresh = ARENA_NEW(scratch, uint64_t, count);
    hash_tiles(scene, fresh);
    while (tiles->hashes.count < count) {
        ARRAY_PUSH(tiles->arena, &tiles->hashes, 0);
    }
    Damage damage = {0};
    for (int i = 0; i < count; i++) {
        int row = i / columns;
        if (is_resized || fresh[i] != tiles->hashes.items[i]) {
            add_patch(&damage,
                      rect_intersection((Rect){i % columns * TILE, row * TILE, TILE, TILE}, whole));
        }
        tiles->hashes.items[i] = fresh[i];
    }
    tiles->width = scene->width;
    tiles->height = scene->height;
    arena_destroy(scratch);
    return damage;
}
