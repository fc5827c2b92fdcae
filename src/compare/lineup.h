/* Who takes part in a comparison: two or three algorithms, or two or three searches.
 * Lineups are plain values and own nothing. */
#pragma once

#include "engine/algorithm.h"

enum { FEWEST_LANES = 2, MAX_LANES = 3 };

/* An algorithm for arc consistency; or else a search, and then the algorithm is NULL. */
typedef struct {
    const Algorithm *algorithm;
    SearchKind search;
    bool preprocess;
} Entrant;

/* Every entrant that is a search, from the one that looks ahead least. */
typedef struct {
    Entrant entrant;
    const char *id;         /* "ac+fc" */
    const char *short_name; /* "AC+FC" */
    const char *name;       /* "AC, then forward checking" */
} SearchEntry;

enum { SEARCH_ENTRY_COUNT = 6 };
extern const SearchEntry SEARCH_ENTRIES[SEARCH_ENTRY_COUNT];

/* Its place in ALGORITHMS, or in SEARCH_ENTRIES. */
int entrant_index(Entrant entrant);
const char *entrant_name(Entrant entrant);
const char *entrant_short_name(Entrant entrant);

/* The options that all the entrants share, made into those of this one. */
RunOptions entrant_options(Entrant entrant, RunOptions shared);

typedef struct {
    /* The entrants, in the order they were chosen: read them with lineup_entrant. */
    const Algorithm *items[MAX_LANES];
    SearchKind searches[MAX_LANES];
    bool preprocessed[MAX_LANES];
    int count;
    const Algorithm *algorithm; /* What searches use for arc consistency; NULL for AC-3. */
    bool named; /* Whether it was asked for by name, and so is not to be fitted to a run. */
} Lineup;

extern const Lineup USUAL_LINEUP;

/* Reads two or three different names with commas between: all algorithms for arc consistency, as
 * in "ac3,ac2001", or all searches, as in "bt,ac+fc,mac". A failure leaves `lineup` alone. */
bool lineup_parse(const char *text, Lineup *lineup);

Entrant lineup_entrant(Lineup lineup, int index);

/* Whether they have the same entrants, in any order. */
bool lineup_equals(Lineup a, Lineup b);

bool lineup_is_of_searches(Lineup lineup);

/* As an entrant, or in the service of searches. */
bool lineup_has(Lineup lineup, const Algorithm *algorithm);
bool lineup_has_search(Lineup lineup, SearchKind search);

/* A lineup with this run in it, as near to `usual` as can be: of searches if the run is one. */
Lineup lineup_around(Lineup usual, const Algorithm *algorithm, RunOptions options);

/* These take an entrant out, unless that would leave too few, or put it in. In a full lineup, it
 * takes the place of the one chosen longest ago. Each is for a lineup of its own kind. */
Lineup lineup_toggle(Lineup lineup, const Algorithm *algorithm);
Lineup lineup_toggle_search(Lineup lineup, SearchKind search);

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
