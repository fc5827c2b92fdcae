/* A fuzz target, and what the targets check. Each fuzz_NAME.c defines the entry point, which
 * libFuzzer calls, or else run_seeds.c. A broken invariant aborts. Nothing here owns memory. */
#pragma once

#include "lesson/lesson.h"
#include "replay/playback.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A refusal has a message that is safe to show, and a place that is whole if it has one. */
void check_refusal(const Diagnostic *error);

/* The graph is well formed. If it is small, AC-3 and AC-6 end with the same domains, and the
 * steps of a run can be narrated. */
void check_problem(const Problem *problem);

/* The two have the same variables and values, and as many constraints. */
void check_same_problem(const Problem *one, const Problem *other);

/* Checks its problem and, if that is small, its notes, expectations and MiniZinc model. */
void check_lesson(Lesson *lesson);

/* Narrates the first steps of a playback, and its last. */
void check_narration(Playback *playback);

void check_printable(const char *text);
