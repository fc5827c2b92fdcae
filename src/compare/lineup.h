/* What a comparison runs: two or three algorithms, or two or three searches.
 * Lineups are plain values and own no memory. */
#pragma once

#include "engine/method.h"

enum { MIN_LANES = 2, MAX_LANES = 3 };

/* What one lane runs: an algorithm for arc consistency, or else a search. The other is NULL. */
typedef struct {
    const Method *algorithm;
    const Method *search;
    bool preprocess;
} LaneSpec;

/* Every search in the registry, each followed by its preprocessed form if it has one. */
typedef struct {
    LaneSpec items[2 * METHOD_COUNT];
    int count;
} LaneSpecs;

LaneSpecs search_specs(void);

/* Its place among the algorithms for arc consistency, or among search_specs. */
int spec_index(LaneSpec spec);

/* "ac+fc", "AC+FC" and "AC, then forward checking". Each is a constant, or belongs to the arena. */
const char *spec_id(LaneSpec spec, Arena *arena);
const char *spec_short_name(LaneSpec spec, Arena *arena);
const char *spec_name(LaneSpec spec, Arena *arena);

RunOptions spec_options(LaneSpec spec, RunOptions shared);

typedef struct {
    LaneSpec specs[MAX_LANES]; /* In the order they were chosen. */
    int count;
    const Method *algorithm; /* What searches use for arc consistency; NULL for AC-3. */
    bool named; /* Whether it was asked for by name, and so is not to be fitted to a run. */
} Lineup;

extern const Lineup USUAL_LINEUP;

/* Reads two or three different names with commas between: all algorithms for arc consistency, as
 * in "ac3,ac2001", or all searches, as in "bt,ac+fc,mac". A failure leaves `lineup` alone. */
bool lineup_parse(const char *text, Lineup *lineup);

/* The order of the lanes does not matter. */
bool lineup_equals(Lineup a, Lineup b);

bool lineup_is_of_searches(Lineup lineup);

/* Whether the algorithm has a lane, or is the one that the searches use. */
bool lineup_has(Lineup lineup, const Method *algorithm);
bool lineup_has_search(Lineup lineup, const Method *search);

/* A lineup with this run in it, as near to `usual` as can be: of searches if the run is one. */
Lineup lineup_around(Lineup usual, const Method *algorithm, RunOptions options);

/* These take a lane out, unless that would leave too few, or put it in. In a full lineup, it
 * takes the place of the one chosen longest ago. Each is for a lineup of its own kind. */
Lineup lineup_toggle(Lineup lineup, const Method *algorithm);
Lineup lineup_toggle_search(Lineup lineup, const Method *search);

/* Which lanes of backtracking and forward checking begin with arc consistency. */
typedef enum {
    PREPROCESS_NO_LANE, /* There are no such lanes. */
    PREPROCESS_OFF,
    PREPROCESS_ON,
    PREPROCESS_MIXED
} Preprocessing;

Preprocessing lineup_preprocessing(Lineup lineup);

/* From off, to on, to one search both with and without, and back to off. */
Lineup lineup_next_preprocessing(Lineup lineup);
