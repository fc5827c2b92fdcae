/* Wide arcs: those from a variable x to a constraint on three or more variables. Owns no memory.
 *
 * A support for x = a is a tuple of values for the constraint's other variables. Tuples are
 * numbered as the digits of a counter are, the last variable changing fastest. */
#pragma once

#include "csp/domains.h"

/* The index of the arc's constraint among the problem's constraints. */
int wide_constraint_index(const Problem *problem, int arc);
const Constraint *wide_constraint(const Problem *problem, int arc);

/* The number of possible supports b on any arc: the values of y, or the tuples. */
int candidate_count(const Problem *problem, int arc);

/* Writes a value for each variable of the scope: a for x, and those of tuple b for the others. */
void wide_tuple(const Problem *problem, int arc, int a, int b, int *tuple);

/* The first tuple after `after` whose values are all still there, or NONE. `after` is NONE, or
 * such a tuple itself. */
int wide_next_tuple(const Domains *domains, int arc, int after);
