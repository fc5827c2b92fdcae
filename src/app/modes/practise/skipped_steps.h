/* The steps that a round does by itself, between one question and the next.
 * The sentence belongs to the arena given. */
#pragma once

#include "assess/practice/quiz.h"

/* Describes the work from this position up to the question's own. It is NULL if there was none. */
const char *describe_skipped_steps(const Playback *playback, int from, const QuizQuestion *question,
                                   Arena *arena);
