/* The graph alone as a slide, with what is said about it as a caption. It has no controls.
 * The scene belongs to the arena given. */
#pragma once

#include "view/view.h"

/* The pixels to keep for the caption of every slide of this size, so that the graph stays put. */
int slide_caption_height(const View *view, Measurer measurer);

/* The view, which is framed as a graph, with a caption of this height added under it. */
Scene *slide_draw(const View *view, int caption_height, Measurer measurer, Arena *arena);
