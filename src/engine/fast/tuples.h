/* The search for a support on a wide arc, for when nobody is listening to the single checks. Tuples
 * that bounds rule out are not tried, but each is counted as a check. Allocates nothing. */
#pragma once

#include "engine/run.h"

/* As seek_support, from the first tuple. */
int seek_tuple_in_silence(Run *run, int arc, int a);
