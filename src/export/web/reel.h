/* A reel is a list of frames, and a frame a list of a pool's numbers. Each frame is written as JSON
 * in terms of the one before: −n and then i stand for n of its numbers from the i-th on.
 * The memory belongs to the reel's arena. */
#pragma once

#include "base/array.h"
#include "base/string_builder.h"

/* Start one as `Reel reel = {.arena = arena};`. */
typedef struct {
    Arena *arena;
    IntArray frame, previous;
    IntArray place; /* By number: where in a frame it was last seen. */
} Reel;

void reel_add(Reel *reel, int number);

/* Writes what has been added since the last frame. */
void reel_end_frame(Reel *reel, Builder *json);

/* The next frame will be the first of another reel. */
void reel_rewind(Reel *reel);
