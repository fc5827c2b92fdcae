/* Opens problems that are in other programs' formats, each recognised by its content:
 *
 *     file ─ importer ─▶ lesson JSON ─ the lesson reader ─▶ lesson
 *
 * So an imported problem is always one that a lesson file could state, within the same limits.
 * A fault is reported at its place in the original file. The caller frees each lesson with
 * lesson_free. */
#pragma once

#include "base/cancel_check.h"
#include "lesson/lesson.h"

/* Choices that a file does not make. Each is 0 if the user did not say; the importer then chooses,
 * and says what it chose. One that does not apply to the file is a fault. */
typedef struct {
    int colors;         /* For a graph. */
    int puzzle;         /* From 1, in a file of sudokus. */
    CancelCheck cancel; /* Lets the caller cancel the reading. */
} ImportOptions;

typedef struct {
    const char *format; /* "AIspace", "XCSP3", "DIMACS" or "sudoku"; NULL for a lesson file. */
    const char *json;   /* The problem as the text of a lesson file; NULL if it is one already. */
    const char *remark; /* What was chosen for the user, or NULL. The introduction has it too. */
} Import;

/* Reads the bytes of a file in any format; `source` names it in messages. */
Lesson *import_parse(const char *source, const char *bytes, size_t length, ImportOptions options,
                     Import *import, Diagnostic *error);
