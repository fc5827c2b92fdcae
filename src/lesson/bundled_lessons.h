/* The files of lessons/, as cmake/BundleLessons.cmake compiles them in. All of it is static. */
#pragma once

#include <stddef.h>

typedef struct {
    const char *name;
    const char *chapter;
    const unsigned char *bytes;
    size_t length;
} BundledLesson;

extern const BundledLesson bundled_lessons[];
extern const int bundled_lesson_count;
