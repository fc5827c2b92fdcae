/* Arcs in the order that they arrived, any of which can be found and taken out in O(log e) time.
 * A line's memory belongs to the arena it was created in. */
#pragma once

#include "base/arena.h"

#include <stdbool.h>

/* What is known of a stretch of places. */
typedef struct {
    int count;
    int least_key;
} Stretch;

typedef struct {
    int *arcs;       /* By place; NONE where one has been taken out. */
    int *place_of;   /* By arc; NONE unless it is in the line. */
    int front, back; /* The first place in use, and one past the last. */
    int room;        /* A power of two. */

    /* Stretch 1 is the whole line, 2s and 2s + 1 are the halves of s, and room + p is the place p.
     * NULL unless the line is indexed. */
    Stretch *stretches;
} ArcLine;

/* For arcs numbered below `arc_count`. Without an index, keys are ignored, and all takes O(1). */
ArcLine line_create(Arena *arena, int arc_count, bool indexed);

bool line_has(const ArcLine *line, int arc);
void line_add(ArcLine *line, int arc, int key);
void line_remove(ArcLine *line, int arc);
void line_set_key(ArcLine *line, int arc, int key);

/* These are for a line that is not empty, and the last two for one that is indexed. */
int line_oldest(const ArcLine *line);
int line_newest(const ArcLine *line);
int line_at(const ArcLine *line, int index); /* From 0, oldest first. */
int line_least(const ArcLine *line);         /* The oldest of those with the least key. */
