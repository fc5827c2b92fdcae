/* Runs a property over random problems. Each lesson, and its arena, lasts for one call. */
#pragma once

#include "engine/fit_to_problem.h"
#include "lesson/lesson.h"

typedef void Trial(const Lesson *lesson, int seed, Arena *arena);

/* Most are from sample_random_wide, and every fifth is from sample_random. */
void for_each_trial(int problems, Trial *trial);

/* Plans the run, which must not be refused, and then makes it. */
Run planned_run(const Method *algorithm, const Lesson *lesson, RunOptions options, Sink sink,
                Arena *arena);

/* Whether the run has left the lesson's own variables these values, or with NULL, wiped out. */
bool run_leaves(const Run *run, const Lesson *lesson, const bool *live);
