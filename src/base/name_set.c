#include "base/name_set.h"

#include "base/number.h"

#include <string.h>

/* FNV-1a, with the well-mixed high half folded into the low bits that pick the bucket. */
static uint32_t hash_of(const char *text) {
    uint64_t bits = 0xCBF29CE484222325U;
    for (; *text; text++) {
        bits = (bits ^ (unsigned char)*text) * 0x100000001B3U;
    }
    return (uint32_t)(bits ^ (bits >> 32));
}

/* The bucket that holds `text`, or the free one where it belongs. */
static NameBucket *bucket_for(const Names *names, const char *text, uint32_t hash) {
    for (size_t i = hash;; i++) {
        NameBucket *bucket = &names->buckets[i & (names->bucket_count - 1)];
        if (bucket->place == 0 ||
            (bucket->hash == hash && strcmp(names->texts.items[bucket->place - 1], text) == 0)) {
            return bucket;
        }
    }
}

void names_reserve(Names *names, Arena *arena, int more) {
    ARRAY_RESERVE(arena, &names->texts, more);
    const Names old = *names;
    while (names->bucket_count < 2 * (size_t)(names->texts.count + more)) {
        names->bucket_count = names->bucket_count == 0 ? 8 : 2 * names->bucket_count;
    }
    if (names->bucket_count == old.bucket_count) {
        return;
    }
    names->buckets = ARENA_NEW(arena, NameBucket, names->bucket_count);
    for (size_t i = 0; i < old.bucket_count; i++) {
        NameBucket bucket = old.buckets[i];
        if (bucket.place != 0) {
            *bucket_for(names, names->texts.items[bucket.place - 1], bucket.hash) = bucket;
        }
    }
}

bool names_add(Names *names, Arena *arena, const char *text) {
    if (2 * (size_t)names->texts.count >= names->bucket_count) {
        names_reserve(names, arena, 1);
    }
    uint32_t hash = hash_of(text);
    NameBucket *bucket = bucket_for(names, text, hash);
    if (bucket->place != 0) {
        return false;
    }
    ARRAY_PUSH(arena, &names->texts, text);
    *bucket = (NameBucket){hash, names->texts.count};
    return true;
}

int names_find(const Names *names, const char *text) {
    return names->bucket_count == 0 ? NONE : bucket_for(names, text, hash_of(text))->place - 1;
}
