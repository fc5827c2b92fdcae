/* The ladder's answers, worked out from the definitions by visiting every partial assignment. It
 * shares nothing with the ladder but constraint_allows, and owns no memory. */
#pragma once

#include "engine/ladder_sample.h"

/* NONE for a variable that is not assigned. */
typedef struct {
    int of[MAX_SAMPLE_VARIABLES];
} Values;

static const Values NOTHING = {{NONE, NONE, NONE, NONE, NONE, NONE}};

typedef struct {
    bool node_fails, arc_fails, path_fails;
    bool dead_end_of_size[MAX_SAMPLE_VARIABLES + 1];
    bool solvable;
    bool in_solution[MAX_SAMPLE_VARIABLES][MAX_SAMPLE_VALUES];
} Truth;

/* Tests the struck pairs, and the constraints with an arity from `narrowest` to `widest`. */
bool is_consistent(const LadderSample *sample, Values values, int narrowest, int widest);

/* Whether some value of z leaves it consistent in that sense. */
bool extends(const LadderSample *sample, Values values, int z, int narrowest, int widest);

/* Whether the values can be completed to a tuple that the constraint allows. */
bool has_support(const LadderSample *sample, const Constraint *constraint, Values values);

bool is_on(const Constraint *constraint, int x);

Truth find_truth(const LadderSample *sample);

bool is_strongly_consistent(const LadderSample *sample, const Truth *truth, int k);

/* `kind` is a RungKind. */
bool truly_holds(const LadderSample *sample, const Truth *truth, int kind, int k);
