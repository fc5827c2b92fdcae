/* How a round of practice goes from question to question. It reads the playback and never moves it.
 * A round owns all its memory, and the caller destroys it. */
#pragma once

#include "view/modes/practise/round.h"

Round *round_start(const Playback *playback);
void round_destroy(Round *round); /* Accepts NULL. */

/* Takes a reply, a request for help, or the word to go on. Other actions change nothing. */
void round_perform(Round *round, const Playback *playback, Action action);

/* The user has picked another arc, whose revision begins at this event. */
void round_ask_about(Round *round, const Playback *playback, int revision);

/* Shows the summary part-way. Returns false if there is nothing to sum up, or it is on show. */
bool round_stop(Round *round);

/* Where the playback is to stand. */
typedef struct {
    int position;
    Grain grain;
    bool is_answer; /* Whether that position shows the answer. */
} RoundPlace;

RoundPlace round_place(const Round *round, const Playback *playback);

/* Whether the round had questions, and has come to the end of them. */
bool round_is_complete(const Round *round);

/* Gives a text such as "question 3", or "summary". */
const char *round_describe(const Round *round, Arena *arena);

/* Describes the work from this position up to the question's own. It is NULL if there was none. */
const char *describe_skipped_steps(const Playback *playback, int from, const QuizQuestion *question,
                                   Arena *arena);
