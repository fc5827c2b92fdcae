/* Shows that a formula is false for all the tuples in a box, from the least and greatest values
 * that its sums and products can take there. Allocates nothing. */
#pragma once

#include "csp/constraint.h"

/* Both ends are included. */
typedef struct {
    double low, high;
} Interval;

/* The interval of one value. For a word, or a huge number, it holds everything. */
Interval interval_of_value(const Value *value);

/* `box` has an interval for each variable of the scope. False where bounds cannot tell. */
bool is_false_throughout(const Formula *formula, const Interval *box);
