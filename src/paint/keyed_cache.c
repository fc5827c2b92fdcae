#include "paint/keyed_cache.h"

#include <stdalign.h>
#include <stdint.h>
#include <string.h>

enum { BUCKET_COUNT = 1 << 14 };

struct CacheEntry {
    CacheEntry *next;
    CacheKey key;
    alignas(max_align_t) unsigned char value[];
};

/* The hash is FNV-1a. */
static CacheEntry **bucket_of(const Cache *cache, CacheKey key) {
    uint32_t hash = (2166136261U ^ (uint32_t)key.tag) * 16777619U;
    for (size_t i = 0; i < key.length; i++) {
        hash = (hash ^ (unsigned char)key.text[i]) * 16777619U;
    }
    return &cache->buckets[(hash ^ hash >> 16) % BUCKET_COUNT];
}

void *cache_find(const Cache *cache, CacheKey key) {
    if (!cache->arena) {
        return NULL;
    }
    for (CacheEntry *entry = *bucket_of(cache, key); entry; entry = entry->next) {
        if (entry->key.tag == key.tag && entry->key.length == key.length &&
            memcmp(entry->key.text, key.text, key.length) == 0) {
            return entry->value;
        }
    }
    return NULL;
}

void *cache_add(Cache *cache, CacheKey key, size_t bytes) {
    size_t cost = sizeof(CacheEntry) + bytes + key.length;
    if (!cache->arena || cache->spent + cost > cache->budget) {
        cache_clear(cache);
        cache->arena = arena_create();
        cache->buckets = ARENA_NEW(cache->arena, CacheEntry *, BUCKET_COUNT);
    }
    cache->spent += cost;
    CacheEntry **bucket = bucket_of(cache, key);
    CacheEntry *entry = arena_alloc(cache->arena, 1, sizeof(CacheEntry) + bytes);
    entry->key = (CacheKey){key.tag, arena_strndup(cache->arena, key.text, key.length), key.length};
    entry->next = *bucket;
    *bucket = entry;
    return entry->value;
}

void cache_clear(Cache *cache) {
    arena_destroy(cache->arena);
    *cache = (Cache){.budget = cache->budget};
}
