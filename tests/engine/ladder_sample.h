/* Small random states to test the ladder on: tables on one to four variables, domains with values
 * missing, and sometimes struck pairs. A sample belongs to the arena given. */
#pragma once

#include "csp/domains.h"

enum { MAX_SAMPLE_VARIABLES = 6, MAX_SAMPLE_VALUES = 4, MAX_SAMPLE_ARITY = 4 };

typedef struct {
    Problem problem;
    Domains domains;
    int n;
    bool merge;
    bool has_struck;
    bool struck[MAX_SAMPLE_VARIABLES][MAX_SAMPLE_VALUES][MAX_SAMPLE_VARIABLES]
               [MAX_SAMPLE_VALUES]; /* Each pair is stored in both orders. */
} LadderSample;

LadderSample *ladder_sample(int seed, Arena *arena);
