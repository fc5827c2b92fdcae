/* A student's AC-3 and AC-4, with optional bugs, and a grader of their output that works from the
 * definitions. They read constraints alone, and share no code with the engines or the grader.
 * Results belong to the arena given. */
#pragma once

#include "assess/grading/grade.h"
#include "lesson/lesson.h"

typedef enum {
    BUG_NONE,
    BUG_WRONG_DIRECTION,
    BUG_NOTHING_QUEUED,
    BUG_ONE_ARC_PER_EDGE,
    BUG_VALUE_SKIPPED,
    BUG_NOT_SWAPPED,
    BUG_WIPEOUT_MISSED,
    BUG_COUNT
} Bug;

typedef enum {
    UNARY_FIRST,
    UNARY_SILENT,
    UNARY_AS_ARCS,
    UNARY_UNANNOUNCED,
    UNARY_COUNT
} UnaryHabit;

typedef struct {
    Bug bug;
    UnaryHabit unary;
    bool duplicates;   /* An arc may be in the queue twice, and the reverse arc is queued too. */
    bool shuffles;     /* The removals of a revision come in any order. */
    bool goes_on;      /* It goes on after a domain has emptied. */
    bool stops_early;  /* It prints `wipeout` in place of the removals that would empty a domain. */
    bool no_last_word; /* It prints neither `done` nor `wipeout`. */
    bool shows_set_up; /* AC-4 only: it prints `revise` as it sets up each arc. */
    int seed;
} Habits;

/* A line of output. `revise` has x and y, and `remove` has x and a. */
typedef struct {
    MoveKind kind;
    int x, y, a;
} Printed;

typedef ARRAY(Printed) Output;

Output student_ac3(const Lesson *lesson, Habits habits, Arena *arena);

/* For binary constraints only. It has no bugs, and prints or hides node consistency first. */
Output student_ac4(const Lesson *lesson, Habits habits, Arena *arena);

const char *output_text(const Problem *problem, const Output *output, Arena *arena);

/* The kind and line of the first mistake of an AC-3 that prints node consistency first, and a last
 * word. Constraints on a pair are merged or not as asked. */
Blunder first_blunder(const Lesson *lesson, bool merge, const Output *output, Arena *arena);

/* Whether the output's removals and last word give the true result. */
bool has_true_result(const Lesson *lesson, const Output *output, Arena *arena);
