/* Writes a lesson's problem as a MiniZinc model that has exactly the same solutions.
 * The texts belong to the arena given. */
#pragma once

#include "lesson/lesson.h"

/* A formula that MiniZinc's integers cannot follow is written as the table of what it allows, if
 * there are no more than this many tuples to try. */
enum { MAX_TABULATED = 4000000 };

typedef struct {
    const char *text;   /* NULL if there can be no model. */
    const char *remark; /* Why there is none, or a warning about it; or NULL. */
} MiniZinc;

MiniZinc minizinc_of(const Lesson *lesson, Arena *arena);
