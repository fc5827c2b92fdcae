/* One link of an explanation, in words. The string belongs to the arena given. */
#pragma once

#include "replay/explain_removal.h"

/* "A loses 3: its only support, B = 4, had gone." */
const char *reason_text(const Problem *problem, const Reason *reason, Arena *arena);
