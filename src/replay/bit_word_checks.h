/* Checks that are each of a whole word of values, as AC-3bit's are. Owns no memory. */
#pragma once

#include "replay/playback.h"

/* Whether the checks are of words where the playback stands. Those in the nodes of backtracking and
 * forward checking are of pairs, whichever algorithm went before. */
static inline bool is_checking_words(const Playback *playback) {
    return playback->algorithm->checks_words &&
           (playback->state.depth == 0 || maintains_consistency(playback->options));
}

/* The word that holds the value b, counting from 1. */
static inline int word_number(int b) {
    return b / WORD_VALUES + 1;
}
