/* Ways for tests to read a lesson from a string. Text belongs to the arena given. */
#pragma once

#include "lesson/lesson.h"
#include "support/files.h"
#include "support/text_checks.h"

/* The whole of a lesson on one line, "title | X: 1 2 'red' | X < Y", or else its diagnostic.
 * Tables are shown by the tuples that they allow. Frees the lesson. */
const char *outline(Arena *arena, Lesson *lesson, const Diagnostic *error);

/* The outline of the file "t.json" that holds with_quotes(json). */
const char *outline_of(Arena *arena, const char *json);

/* The lesson in with_quotes(json), which must be a good one. The caller frees it. */
Lesson *lesson_of(Arena *arena, const char *json);

typedef struct {
    const char *marked; /* JSON, with @ in front of the fault. */
    const char *message;
} Fault;

/* Asserts that each fault, set between `before` and `after`, is refused at its mark. */
void check_faults(const Fault *faults, int count, const char *before, const char *after);
