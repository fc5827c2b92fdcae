/* Remembers results by a number and a string, within a budget of bytes.
 *
 * A full cache forgets everything at once: what is still wanted comes back within a frame, and a
 * hit has no book-keeping to do. Values live in the cache's arena, until the next cache_add.
 * Start one as `Cache cache = {.budget = bytes};`, and end it with cache_clear. */
#pragma once

#include "base/arena.h"

typedef struct {
    int tag;
    const char *text;
    size_t length;
} CacheKey;

typedef struct CacheEntry CacheEntry;

typedef struct {
    size_t budget;
    size_t spent;
    Arena *arena;
    CacheEntry **buckets;
} Cache;

/* The value stored under a key, or NULL. */
void *cache_find(const Cache *cache, CacheKey key);

/* Stores a zeroed value under a new key, for the caller to fill in. */
void *cache_add(Cache *cache, CacheKey key, size_t bytes) __attribute__((returns_nonnull));

void cache_clear(Cache *cache);
