/* Problems to test on. The caller frees each lesson with lesson_free. */
#pragma once

#include "lesson/lesson.h"

/* A lesson that must be good. Each ` in `json` stands for ", which saves backslashes. */
Lesson *sample_parse(const char *json);

/* One of the files in tests/cases. */
Lesson *sample_case(const char *file);

/* x1 … xn over 0..d − 1, equal in a chain, closed by a constraint that topples one value a lap. */
Lesson *sample_domino(int n, int d);

/* Up to 5 variables of up to 5 numbers or words, with formulas and tables on one or two of them.
 * A pair often has several constraints, in either direction; they are merged if `seed` is even. */
Lesson *sample_random(int seed);

/* 4 or 5 variables of up to 4 values, and looser, so that there is something to search for. Two
 * in three of these problems also have constraints on three or four variables. */
Lesson *sample_random_wide(int seed);

/* Two constraints on each pair, which merge. */
Lesson *sample_queens(int n);

/* One to four assignments and splits, of different variables, with no regard to what is left. */
RunOptions sample_decisions(const Problem *problem, int seed, Arena *arena);
