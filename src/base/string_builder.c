#include "base/string_builder.h"

#include "base/text.h"

enum { MIN_SPARE_BYTES = 30 };

void builder_reserve(Builder *builder, size_t length) {
    builder->capacity = builder->length + (length < MIN_SPARE_BYTES ? MIN_SPARE_BYTES : length) + 1;
    char *larger = ARENA_NEW(builder->arena, char, builder->capacity);
    builder->bytes = memcpy(larger, builder_text(builder), builder->length);
}

void builder_add_integer(Builder *builder, int64_t number) {
    Digits digits;
    builder_add(builder, text_of_integer(&digits, number));
}

void builder_printf(Builder *builder, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    builder_add(builder, arena_vprintf(builder->arena, format, arguments));
    va_end(arguments);
}

const char *builder_text(const Builder *builder) {
    return builder->bytes ? builder->bytes : "";
}
