/* The runs that a replay switches between: the one on show, and those that it is taught beside.
 * Tracks are plain values; a reason belongs to the arena given. */
#pragma once

#include "app/app.h"

enum { MAX_TRACKS = 4 };

typedef struct {
    const char *id, *name;
    Action action; /* Turns the app to it. Its argument is its place in the switch. */
    char key;
} Track;

typedef struct {
    Track items[MAX_TRACKS]; /* The first is the one on show. */
    int count;
    Grain grain; /* GRAIN_COUNT leaves it to each. */
} Tracks;

Tracks tracks_beside(const View *view);

/* Turns the app to a track, at a coarser grain if it is long. Returns NULL, or why it is left out.
 */
const char *enter_track(App *app, Track track, Grain grain, Arena *arena);
