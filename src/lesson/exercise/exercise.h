/* Generated exercises. A level and a seed stand for one problem, on every platform and in every
 * release. Texts belong to the arena given. */
#pragma once

#include "base/arena.h"
#include "base/random.h"

#include <stdbool.h>

enum { EXERCISE_LEVELS = 3, MAX_SEED = INT32_MAX - 1 };

typedef struct {
    int level; /* From 1. */
    int seed;  /* From 0. */
} Exercise;

/* "exercise-2-4711" */
const char *exercise_name(Exercise exercise, Arena *arena);

/* Each returns false, and changes nothing, unless the whole text is what it reads. */
bool exercise_read_name(const char *name, Exercise *exercise);
bool exercise_read_seed(const char *text, int *seed);

/* Advice on a mistyped exercise name, or NULL if the name is not like one. */
const char *exercise_advice(const char *name, Arena *arena);

/* What to expect of a level, in a line. */
const char *exercise_summary(int level);

/* Draws a seed that is short enough to read out. The time, in seconds, is mixed in. */
int exercise_fresh_seed(Random *rng, double now);

/* The text of its lesson file. */
const char *exercise_text(Exercise exercise, Arena *arena);
