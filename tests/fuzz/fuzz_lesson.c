/* The input is a lesson file. */
#include "fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Diagnostic error;
    Lesson *lesson = lesson_parse("input", (const char *)data, size, &error);
    if (lesson) {
        check_lesson(lesson);
    } else {
        check_refusal(&error);
    }
    lesson_free(lesson);
    return 0;
}
