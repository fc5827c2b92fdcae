/* AC-3bit's revision, which the fast path falls back on. Allocates nothing. */
#pragma once

#include "engine/run.h"

/* As revise, on an arc that is not wide. Takes up to d²/64 checks. */
bool revise_by_words(Run *run, int arc);
