/* A browser keeps some keys for itself, so the page has others in their place. */
#pragma once

#include "view/view.h"

/* The text, with the keys that work in place of those that the browser keeps. On a desktop it is
 * the text itself; otherwise it belongs to the arena. */
const char *name_keys_for(const View *view, const char *text, Arena *arena);
