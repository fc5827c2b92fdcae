/* A problem with variables of every sort, for formulas to be read into.
 * All of its memory belongs to the arena given. */
#pragma once

#include "csp/formula/formula.h"

/* X, Y and Z over −9..9, Big over {1, INT64_MAX}, Wide and Vast over 0..9999, colours in C and D,
 * crossword entries in W, a number or a word in M, and 1..3 in variables with awkward names. */
FormulaReader sample_reader(Arena *arena);

/* Reads a formula that must be valid, and returns the last constraint that it adds. */
Constraint sample_constraint(FormulaReader *reader, const char *formula);

/* Fills in a tuple from the values' texts, in scope order. NULL stands for NONE. */
void sample_tuple(const FormulaReader *reader, const Constraint *constraint,
                  const char *const *values, int *tuple);
