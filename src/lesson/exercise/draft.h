/* A problem that may become an exercise, small enough to be tried in microseconds.
 * Drafts are plain values and own nothing.
 *
 * Seeds are printed on worksheets, so what a seed draws and which drafts pass must never change.
 * That is why drafts are tried here and not by the engines, in integers alone, and why no
 * expression draws two random numbers: C leaves their order open. */
#pragma once

#include "base/string_builder.h"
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
} RuleForm;

/* A constraint. Its formula names x first, and may have a number k in it. */
typedef struct {
    RuleForm form;
    int x, y, k;
} Rule;

/* As in a Problem, rule r has the arcs 2r, from its x to its y, and 2r + 1. */
typedef struct {
    int x, y;
    ValueSet supports[DRAFT_VALUES]; /* For each value of x. */
} DraftArc;

typedef struct {
    int low, high;
} DraftRange;

typedef struct {
    int variable_count, rule_count;
    DraftRange domains[DRAFT_VARIABLES];
    Rule rules[DRAFT_RULES];
    DraftArc arcs[2 * DRAFT_RULES];
} DraftProblem;

static inline ValueSet range_values(DraftRange range) {
    return (2U << range.high) - (1U << range.low);
}

static inline int random_in(Random *random, DraftRange range) {
    return range.low + random_below(random, range.high - range.low + 1);
}

/* formulas.c */

/* Draws a formula for rule r, whose variables are set, and fills in its arcs. Returns false if it
 * allows or forbids too little to be worth checking. */
bool pick_formula(DraftProblem *draft, int r, Random *random);
void write_formula(Builder *text, Rule rule, const char *names);

/* simulate.c */

typedef struct {
    ValueSet left[DRAFT_VARIABLES];
    bool wiped_out;
    int revisions, removals;
    int late_prunings; /* Revisions that prune, of arcs that were queued again. */
} Ac3Result;

Ac3Result try_ac3(const DraftProblem *draft);

/* Whether, once the algorithm is set up, one value outlives a support and another does not. */
bool exercises_ac4(const DraftProblem *draft);
bool exercises_ac6(const DraftProblem *draft);

bool is_solvable(const DraftProblem *draft);

/* Whether each rule forbids some assignment that all the others allow. */
bool needs_every_rule(const DraftProblem *draft);

/* levels.c */

/* The first of the seed's drafts that meets its level's requirements. */
DraftProblem draft_exercise(Exercise exercise);
