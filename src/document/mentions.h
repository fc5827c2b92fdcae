/* Where formulas and the moments of notes name variables, and how they read with other names.
 * Results belong to the arena of the outline's edit. */
#pragma once

#include "document/outline.h"

bool formula_mentions(Outline *outline, const char *formula, int x);
bool moment_mentions(const Outline *outline, const Json *when, int x);

/* Whether a moment is about an arc, and if so its two ends. */
bool moment_arc(const Outline *outline, const Json *when, int *x, int *y);

/* The text that means under `after` what this one does under `before`, quoting only if it must. */
const char *formula_renamed(Outline *before, Outline *after, const char *formula);
const char *moment_renamed(const Outline *before, const Outline *after, const Json *when);
