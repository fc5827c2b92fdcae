/* What a student's program printed, with its names looked up in a problem.
 * An answer belongs to the arena it was read into: see assess/answer_file/read_answer.h. */
#pragma once

#include "base/number.h"

typedef enum { MOVE_REVISE, MOVE_REMOVE, MOVE_DONE, MOVE_WIPEOUT, MOVE_UNREADABLE } MoveKind;

/* One line. Whatever it does not name is NONE, and so is x if it names what the problem lacks. */
typedef struct {
    MoveKind kind;
    int line; /* From 1; 0 if the whole file is unreadable. */
    int x;
    int a;    /* The value that is removed. */
    int y;    /* What x is revised against: a variable, or x itself for its unary constraints, */
    int wide; /* or else a place in problem->wide. */
} Move;

typedef struct {
    const Move *moves;
    int count;
    const char *fault; /* A sentence, if the last move is unreadable or misnamed. Else NULL. */
} Submission;
