/* Reads one tidy line of an answer. Messages belong to the lexicon's arena. */
#pragma once

#include "assess/answer_file/match_names.h"
#include "assess/grading/submission.h"

/* Moves past the word that a line starts with, in any case. MOVE_UNREADABLE if it is no keyword. */
MoveKind take_keyword(const char **text);

/* Fills in all of the move but its line. Returns NULL, or else a sentence on what is wrong. */
const char *read_move(Lexicon *lexicon, const char *text, Move *move);
