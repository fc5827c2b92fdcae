/* A problem that may become an exercise, small enough to be tried in microseconds.
 * Drafts are plain values and own nothing.
 *
 * Seeds are printed on worksheets, so what a seed draws and which drafts pass must never change.
 * That is why drafts are tried here and not by the engines, in integers alone, and why no
 * expression draws two random numbers: C leaves their order open. */
#pragma once

#include "base/builder.h"
#include "base/random.h"
#include "lesson/exercise/exercise.h"

enum { DRAFT_VARIABLES = 4, DRAFT_RULES = 5, DRAFT_VALUES = 8 /* Values are less than this. */ };

/* Bit a stands for the value a. */
typedef unsigned ValueSet;

static inline bool set_has(ValueSet set, int a) {
    return (set >> a & 1U) != 0;
}

typedef enum {
    FORM_LESS,
    FORM_GREATER,
    FORM_DIFFERENT,
    FORM_OFFSET,
    FORM_WELL_BELOW,
    FORM_SUM,
    FORM_SUM_AT_MOST,
    FORM_SUM_AT_LEAST,
    FORM_DISTANCE,
    FORM_APART,
    FORM_NEAR,
    FORM_DOUBLE,
    FORM_DOUBLE_AT_MOST,
    FORM_PRODUCT_AT_MOST,
    FORM_MULTIPLE,
    FORM_ODD_SUM,
    FORM_COUNT
} Form;

/* A constraint. Its formula names x first, and may have a number k in it. */
typedef struct {
    Form form;
    int x, y, k;
} Rule;

/* As in a Problem, rule r has the arcs 2r, from its x to its y, and 2r + 1. */
typedef struct {
    int x, y;
    ValueSet supports[DRAFT_VALUES]; /* For each value of x. */
} DraftArc;

typedef struct {
    int low, high;
} Range;

typedef struct {
    int variable_count, rule_count;
    Range domains[DRAFT_VARIABLES];
    Rule rules[DRAFT_RULES];
    DraftArc arcs[2 * DRAFT_RULES];
} Draft;

static inline ValueSet range_values(Range range) {
    return (2U << range.high) - (1U << range.low);
}

static inline int random_in(Random *random, Range range) {
    return range.low + random_below(random, range.high - range.low + 1);
}

/* rules.c */

/* Draws a formula for rule r, whose variables are set, and fills in its arcs. Returns false if it
 * allows or forbids too little to be worth checking. */
bool pick_formula(Draft *draft, int r, Random *random);
void write_formula(Builder *text, Rule rule, const char *names);

/* trials.c */

typedef struct {
    ValueSet left[DRAFT_VARIABLES];
    bool wiped_out;
    int revisions, removals;
    int late_prunings; /* Revisions that prune, of arcs that were queued again. */
} Propagation;

Propagation try_ac3(const Draft *draft);

/* Whether, once the algorithm is set up, one value outlives a support and another does not. */
bool exercises_ac4(const Draft *draft);
bool exercises_ac6(const Draft *draft);

bool is_solvable(const Draft *draft);

/* Whether each rule forbids some assignment that all the others allow. */
bool needs_every_rule(const Draft *draft);

/* levels.c */

/* The first of the seed's drafts that keeps its level's promises. */
Draft draft_exercise(Exercise exercise);
