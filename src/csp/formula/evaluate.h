/* Works out whether a checked formula holds for a tuple. Allocates nothing and owns no memory. */
#pragma once

#include "csp/formula/rational.h"
#include "csp/formula/tree.h"

/* Start one as `Evaluation evaluation = {.tuple = tuple};`. */
typedef struct {
    const int *tuple;
    Fault fault;           /* The first fault that was met. */
    const Formula *faulty; /* The operation that met it. */
} Evaluation;

/* Returns false after any fault. `and`, `or` and `->` look at their right side only if they need
 * it, so "Y = 0 or X / Y = 2" holds when Y is 0. */
bool evaluate(const Formula *formula, Evaluation *evaluation);
