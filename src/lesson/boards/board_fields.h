/* What the readers of the kinds of board share. They check that each variable has a place.
 * A context belongs to the reader's scratch arena. */
#pragma once

#include "lesson/boards/read_board.h"

/* Every kind has these keys, and numbers its own from FIRST_OWN_KEY. */
#define COMMON_BOARD_KEYS "kind", "open"
enum { FIRST_OWN_KEY = 2 };

typedef struct {
    const Reader *reader;
    const NameLookup *lookup;
    const Problem *problem;
    const Json **places; /* By variable: where the board names it, or NULL. */
} BoardContext;

/* The variable that a name stands for, which must be new to the board; or NONE after a fault. */
int place_variable(const BoardContext *context, const Json *name);

/* Checks that an object has a field. `example` is a value that it could have. */
bool require_field(const Reader *reader, const Json *object, const Json *field, const char *key,
                   const char *example);
/* Reads the member of an object as an integer from 1 to `most`. */
bool read_count(const Reader *reader, const Json *member, int most, int *count);

/* The index of the word that the member of an object holds, or NONE after a fault. */
int read_choice(const Reader *reader, const Json *member, const char *const *words, int count);

typedef bool BoardReader(const BoardContext *context, const Json *json, Board *board);
BoardReader read_sudoku, read_queens, read_crossword, read_map, read_table_board;
