/* The search for one support, for when nobody is listening to the single checks. It finds the same
 * support, and counts the checks that finding it one by one would have taken. Allocates nothing. */
#pragma once

#include "engine/run.h"

/* As seek_support, into *found. False if there is no quick way on this arc, and nothing was done.
 */
bool seek_in_silence(Run *run, int arc, int a, int after, int *found);
