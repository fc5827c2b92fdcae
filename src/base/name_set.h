/* A set of strings, numbered from 0 in the order they were added, and found by hashing.
 * A zeroed set is empty. It grows in the arena given, and does not copy the strings. */
#pragma once

#include "base/array.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint32_t hash;
    int place; /* A string's number plus one, or 0 while the bucket is free. */
} NameBucket;

typedef struct {
    TextArray texts;
    NameBucket *buckets;
    size_t bucket_count;
} Names;

/* Makes room for this many more at once. */
void names_reserve(Names *names, Arena *arena, int more);

/* Gives a new string the next number. Returns false if it is there already. */
bool names_add(Names *names, Arena *arena, const char *text);

/* The number of a string, or NONE. */
int names_find(const Names *names, const char *text);
