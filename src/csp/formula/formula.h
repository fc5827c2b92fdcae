/* Reads formulas such as "X + Y = 4" into a problem's constraints:
 *
 *     text ─ token ─ parse ─▶ tree ─ check_types ─ check_overflow ─▶ constraint
 *
 * Whatever could go wrong is found here, so that evaluating a constraint cannot fail.
 * Constraints belong to `arena`. The reader's tables and its message belong to `scratch`, which
 * may be destroyed once the last formula is read. */
#pragma once

#include "csp/formula/vocabulary.h"

enum {
    MAX_FORMULA_DEPTH = 1000,
    MAX_FORMULA_NODES = 100000,
    MAX_PROBLEM_NODES = 3000000,   /* A pair of brackets counts as one. */
    MAX_OVERFLOW_TRIALS = 20000000 /* Nodes evaluated, in all, in looking for overflow. */
};

typedef struct {
    Problem *problem;
    Arena *arena;
    Arena *scratch;
    Vocabulary vocabulary;
    int node_count; /* These two count towards the limits above. */
    int trial_count;
    const char *error; /* After a failure, this gives the cause and a fix. */
    int error_offset;  /* The byte of the formula that is at fault. */
} FormulaReader;

/* The problem must have all of its variables. */
FormulaReader formula_reader(Problem *problem, Arena *arena, Arena *scratch);

/* Appends the constraint that `text` states, or one for each link of a chain like A < B < C.
 * On a fault it appends nothing, sets the reader's error and returns false. */
bool formula_add(FormulaReader *reader, const char *text);

/* Appends the constraint x ≠ y, for two distinct variables. */
void formula_add_different(FormulaReader *reader, int x, int y);

/* For the stages of reading: sets the reader's error, and returns false. */
bool formula_fail(FormulaReader *reader, int offset, const char *format, ...) PRINTF_LIKE(3, 4);
