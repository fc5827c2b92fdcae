/* A track is the middle line of an edge, which its two arrows run beside. Owns no memory. */
#pragma once

#include "scene/geometry.h"

#include <stdbool.h>

enum { TRACK_PIECES = 7 }; /* Odd, so that tracks crossing at their middles do so within a piece. */

typedef struct {
    Point anchors[2]; /* Where it starts and ends, inside the two boxes. */
    double bow;       /* How far its middle lies to the left of a straight line. */
    bool is_detour;   /* Whether it bows to get round a box. */

    /* Set by track_trace: the part between the boxes, and straight pieces that approximate it. */
    Curve visible;
    Point corners[TRACK_PIECES + 1];
    int piece_count;
    Rect bounds;
} EdgeTrack;

/* The whole curve, from anchor to anchor. */
Curve track_curve(const EdgeTrack *track);

/* The part of a box where anchors may lie, so that both arrows of a track meet the box. */
Size track_anchorage(Rect box);

void track_trace(EdgeTrack *track, Rect from, Rect to);

/* Gives the arrow on the track's left, which points at `to`, and the one on its right. */
void track_arrows(const EdgeTrack *track, Rect from, Rect to, Curve arrows[2]);

/* A quicker track_arrows, for a track with no bow between boxes that are well apart. It takes their
 * corners as square, needs no tracing, and returns the track's part between the boxes. */
Curve track_straight(const EdgeTrack *track, Rect from, Rect to, Curve arrows[2]);

/* These need traced tracks. */
bool track_within(const EdgeTrack *track, Rect rect, double margin);
bool tracks_cross(const EdgeTrack *a, const EdgeTrack *b);
