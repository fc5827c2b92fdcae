/* What has been checked and stored so far, read back from the log.
 * Results belong to the arena given. */
#pragma once

#include "engine/search/heuristic_scores.h"
#include "replay/playback.h"

typedef struct {
    int times;      /* How often the pair has been checked on this arc. */
    int checked_at; /* The latest of them. */
    bool holds;
} PairHistory;

/* The checks so far on an arc (x, y), as a table with a row for each of `rows`, values of x, and
 * a column for each of `columns`, values of y. Both lists are ascending.
 * Where checks stand for stored supports, those that a backtrack has undone are left out. */
PairHistory *history_of_checks(const Playback *playback, int arc, const IntArray *rows,
                               const IntArray *columns, Arena *arena);

typedef struct {
    int checks;
    int repeats; /* Those of a pair that had been checked on this arc before. */
} RevisionTally;

/* The checks so far on an arc, since its latest revision or its set-up began. */
RevisionTally history_of_revision(const Playback *playback, int arc, Arena *arena);

/* When the arc was first revised or set up; the present, if it has not been. */
int history_first_revision(const Playback *playback, int arc);

/* Every entry that S[y, b] has been given so far, as indices of their events, whether or not a
 * backtrack has undone it. Shares the playback's memory. */
IntArray history_of_list(const Playback *playback, int y, int b);

/* Only the entries that no backtrack has undone: the list as the algorithm has it. */
IntArray history_of_standing_list(const Playback *playback, int y, int b, Arena *arena);

/* The state at any position, wherever the playback stands. It costs as much as a seek. */
State history_state_at(const Playback *playback, int position, Arena *arena);

/* The scorer that the search had in this state, which must be just before a node. */
Scorer history_scorer(const Playback *playback, const State *state, Arena *arena);

/* The arc that the memory panels should show: the one at hand, or else the nearest in time.
 * NONE if the problem has no arcs. */
int history_nearest_arc(const Playback *playback);
