/* One pass over an answer, which stops at its first mistake and keeps the evidence for it.
 * A grader and its sentences belong to the arena given. */
#pragma once

#include "assess/grading/answer_domains.h"
#include "assess/grading/grade.h"

typedef struct {
    Arena *arena;
    const Problem *problem;
    const Submission *answer;
    bool silent_unary;
    bool has_unary;
    Pruning pruning;

    int at;               /* The move at hand, or the number of moves once all are taken. */
    int last_revision;    /* The last move that is a `revise`, or NONE. */
    const Move *revision; /* The revision under way, or NULL. */
    IntArray arcs;        /* The arcs that it may mean. */
    bool was_complete;    /* Whether it was complete before another variable lost a value. */
    int wiped_out;        /* At the end: the variable that is empty or being emptied, or NONE. */
    Blunder blunder;

    /* Fields that end in `_on` hold a line, or 0. */
    int *removed_on; /* By value_id. */
    int *shrunk_on;  /* By variable: its latest loss. */
    int *revised_on; /* By arc: its latest revision. */
    int *times;      /* By arc: how many lines may have meant it. */
    int arcs_named;  /* How many arcs some line may have meant. */
    int revisions, removals;
} Grader;

Grader *check_moves(const Problem *problem, const Submission *answer, bool silent_unary,
                    Arena *arena);

const char *arc_name(const Grader *grader, int arc);

/* What is wrong, or the result of a right answer. */
const char *tell_reason(Grader *grader);

/* The classic bug that the evidence points to, or NULL. */
const char *tell_hint(Grader *grader);
