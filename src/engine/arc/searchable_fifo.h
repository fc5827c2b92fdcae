/* Arcs in the order that they arrived, any of which can be found and taken out in O(log e) time.
 * A queue's memory belongs to the arena it was created in. */
#pragma once

#include "base/arena.h"

#include <stdbool.h>

/* How many arcs a range of places holds, and their least key. */
typedef struct {
    int count;
    int least_key;
} QueueRange;

typedef struct {
    int *arcs;       /* By place; NONE where one has been taken out. */
    int *place_of;   /* By arc; NONE unless it is in the queue. */
    int front, back; /* The first place in use, and one past the last. */
    int room;        /* A power of two. */

    /* Range 1 is the whole queue, 2r and 2r + 1 are the halves of r, and room + p is the place p.
     * This is NULL unless the queue is indexed. */
    QueueRange *ranges;
} IndexedQueue;

/* For arcs numbered below `arc_count`. Without an index, keys are ignored, and all takes O(1). */
IndexedQueue indexed_create(Arena *arena, int arc_count, bool indexed);

bool indexed_has(const IndexedQueue *queue, int arc);
void indexed_add(IndexedQueue *queue, int arc, int key);
void indexed_remove(IndexedQueue *queue, int arc);
void indexed_set_key(IndexedQueue *queue, int arc, int key);

/* The queue must not be empty, and for the last two it must be indexed. */
int indexed_oldest(const IndexedQueue *queue);
int indexed_newest(const IndexedQueue *queue);
int indexed_at(const IndexedQueue *queue, int index); /* From 0, oldest first. */
int indexed_least(const IndexedQueue *queue);         /* The oldest of those with the least key. */
