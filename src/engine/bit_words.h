/* Sets of values as bits: value a is bit a mod 64 of word a div 64. Owns no memory. */
#pragma once

#include <stdint.h>

typedef uint64_t Word;

enum { WORD_VALUES = 64 };

static inline int words_for(int size) {
    return (size + WORD_VALUES - 1) / WORD_VALUES;
}

/* The bit of a, within its own word. */
static inline Word bit_of(int a) {
    return (Word)1 << ((unsigned)a % WORD_VALUES);
}

/* The values below `limit` that word w has room for. */
static inline Word bits_below(int limit, int w) {
    int count = limit - w * WORD_VALUES;
    if (count <= 0) {
        return 0;
    }
    return count >= WORD_VALUES ? ~(Word)0 : bit_of(count) - 1;
}

/* These two are for a word w that is not 0. */
static inline int first_value_in(Word word, int w) {
    return w * WORD_VALUES + __builtin_ctzll(word);
}

static inline int last_value_in(Word word, int w) {
    return (w + 1) * WORD_VALUES - 1 - __builtin_clzll(word);
}

static inline int count_values_in(Word word) {
    return __builtin_popcountll(word);
}
