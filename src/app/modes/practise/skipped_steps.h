/* The steps that a round does by itself, between one question and the next.
 * The sentence belongs to the arena given. */
#pragma once

#include "assess/practice/quiz.h"

/* What was done from this position on, short of what the question itself tells; NULL if nothing. */
const char *describe_skipped_steps(const Playback *playback, int from, const QuizQuestion *question,
                                   Arena *arena);
