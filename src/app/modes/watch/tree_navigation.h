/* Moving about a search tree: stepping into and over nodes, folding, and scrolling. It owns no
 * memory. */
#pragma once

#include "app/mode.h"

/* Each returns false for what is not about the tree. */
bool perform_on_tree(App *app, Command command, int argument);
bool drag_tree(App *app, Gesture gesture);
