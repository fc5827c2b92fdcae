/* Where a step stands in its listing, and the lines with real names in them.
 * Strings belong to the arena given. */
#pragma once

#include "narrate/pseudocode.h"

typedef struct {
    int current;      /* The line that the step ended on, or NONE. */
    unsigned visited; /* A bit for each line that the step went through. */
    int first, last;  /* The lines of the loop at hand, in which names can be filled in. */
    int x, y, z;      /* The variables to fill in, or NONE. */
    int a, b, c;      /* A value of x and two values of y, or NONE. */
} CodePosition;

/* The lines are those of listing_of_step. */
CodePosition code_position(const Step *step);

/* What to put in the lines from `first` to `last`. */
CodeNames code_names(const Step *step, const CodePosition *position, Arena *arena);
