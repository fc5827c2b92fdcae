/* Reads a lesson's "board", in two stages: a sudoku can state the problem, and any other board
 * names the problem's variables. A board belongs to the reader's arena. */
#pragma once

#include "lesson/board.h"
#include "lesson/read/name_lookup.h"

/* Reads the kind of board, and whether the lesson opens on it. */
Board *read_board_kind(const Reader *reader, const Json *json);

/* Whether a board whose kind has been read has a "puzzle", which stands for "variables". */
bool board_has_puzzle(const Reader *reader, const Json *json, const Board *board);

/* For a puzzle: fills an empty problem, and returns each variable's domain. */
const Domain *read_puzzle(const Reader *reader, const Json *json, Board *board, Problem *problem);

/* For any other board: finds the place of each of the lesson's variables. */
bool read_board_places(const NameLookup *lookup, const Json *json, Board *board);
