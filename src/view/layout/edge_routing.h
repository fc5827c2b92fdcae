/* Routes the edges of a graph whose boxes are placed. Each stage has a file of its own. The caller
 * owns the arrays. */
#pragma once

#include "view/layout/adjacency.h"
#include "view/layout/edge_track.h"

typedef struct {
    const Network *network;
    const Rect *boxes;
    EdgeTrack *tracks; /* One for each edge of a small network. A large one keeps none. */
    Route *routes;     /* One for each edge. */
} Drawing;

/* What is wrong with where a label is. */
typedef struct {
    int overlaps;   /* The boxes and labels it touches. */
    int covered;    /* The other edges whose arrows it hides. */
    double cramped; /* How much of the stretch its own arrows need is missing, from 0 to 1. */
} LabelFaults;

/* Fills in the tracks and the routes, by running the stages below. */
void drawing_route(Drawing *drawing);

/* Traces a track again after a change. */
void drawing_trace(const Drawing *drawing, int edge, EdgeTrack *track);

/* Sets an edge's first track. In a large network that is final, and becomes the route at once. */
void drawing_lay(Drawing *drawing, int edge, EdgeTrack *track);

/* Starts each track from centre to centre, fanning out those that join the same boxes. */
void fan_out(Drawing *drawing);

/* Bows the tracks that would pass through a box. */
void detour_round_boxes(Drawing *drawing);

/* How many boxes a track's arrows would touch on the way. */
int detour_obstacles(const Drawing *drawing, int edge, const EdgeTrack *track);

/* Moves anchors apart where arrows would meet a box at the same spot. */
void ports_spread(Drawing *drawing);

/* Slides each label along its track to where it is least in the way. */
void labels_slide(Drawing *drawing);

LabelFaults label_faults(const Drawing *drawing, int edge, Rect label);
