/* A track is a run that a web replay can switch to: the one on show, or one it is taught beside.
 * Tracks are plain values; a reason belongs to the arena given. */
#pragma once

#include "app/app.h"

enum { MAX_TRACKS = 4 };

typedef struct {
    const Method *method;
    Action action; /* Turns the app to it. Its argument is its place in the switch. */
    char key;
} WebTrack;

typedef struct {
    WebTrack items[MAX_TRACKS]; /* The first is the one on show. */
    int count;
    Grain grain; /* With GRAIN_COUNT, each track has its usual grain. */
} WebTracks;

WebTracks tracks_beside(const View *view);

/* Turns the app to a track, at a coarser grain if it is long. Returns NULL, or why it is left out.
 */
const char *enter_track(App *app, WebTrack track, Grain grain, Arena *arena);
