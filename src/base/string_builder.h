/* Builds a string piece by piece. The string belongs to the builder's arena. */
#pragma once

#include "base/arena.h"

#include <stdint.h>
#include <string.h>

/* Start one as `Builder text = {.arena = arena};`. */
typedef struct {
    Arena *arena;
    char *bytes;
    size_t length;
    size_t capacity;
} Builder;

/* Moves the string to where there is room for this many more bytes. */
void builder_reserve(Builder *builder, size_t length);

static inline void builder_add_bytes(Builder *builder, const char *bytes, size_t length) {
    if (!builder->bytes || builder->length + length >= builder->capacity) {
        builder_reserve(builder, builder->length + 2 * length);
    }
    memcpy(builder->bytes + builder->length, bytes, length);
    builder->length += length;
}

static inline void builder_add(Builder *builder, const char *text) {
    builder_add_bytes(builder, text, strlen(text));
}

void builder_add_integer(Builder *builder, int64_t number);
void builder_printf(Builder *builder, const char *format, ...) PRINTF_LIKE(2, 3);

/* Returns the string so far, which is never NULL. */
const char *builder_text(const Builder *builder);
