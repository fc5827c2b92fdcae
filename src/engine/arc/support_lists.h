/* What AC-4 and AC-6 share: for each value, a list of the values that rely on it, and a queue of
 * the removed values whose lists are yet to be read. The memory belongs to the run's arena. */
#pragma once

#include "engine/run.h"

/* The value a of x, on the arc (x, y). */
typedef struct {
    int arc, a;
} Dependant;

/* The value b of y. */
typedef struct {
    int y, b;
} Removed;

typedef struct {
    Dependant dependant;
    int next;
} Link;

/* Links are known by their index, and index 0 ends a list. */
typedef struct {
    int first, last;
} LinkedList;

/* How many supports are stored for each value on each arc. */
typedef enum { KEEP_EVERY_SUPPORT, KEEP_ONE_SUPPORT } SupportsKept;

typedef struct {
    Run *run;
    SupportsKept kept;
    LinkedList *lists; /* S[y, b], by value_id. */
    ARRAY(Link) links;
    int spare;      /* Links that were read are used again, which keeps AC-6 in O(ed) space. */
    int unread;     /* The next link of the list that is being read. */
    Removed *queue; /* A value is removed only once, so this never wraps round. */
    int front, back;
} SupportLists;

SupportLists support_lists_create(Run *run, SupportsKept kept);

/* Notes at the end of S[y, b] that a relies on b, on the arc (x, y). */
void add_dependant(SupportLists *supports, int arc, int a, int b);

/* Takes the next entry of the value that was last taken from the queue, skipping those that have
 * gone themselves. False if there is none, or the run has ended. */
bool take_dependant(SupportLists *supports, Removed gone, Dependant *entry);

/* Removes a from x and queues it, or ends the run if it was x's last value. */
void remove_and_queue(SupportLists *supports, int arc, int a);

/* Takes the oldest value from the queue. False if there is none, or the run has ended. */
bool take_removed(SupportLists *supports, Removed *gone);

/* Starts the queue afresh, with the values of x that are on the trail from `mark` on. */
void queue_only_set_aside(SupportLists *supports, int x, int mark);

/* Whether a sample shows that AC-4's set-up would store well over MAX_STORED_SUPPORTS, which a run
 * takes seconds to find out. One problem always gets one answer. It must have no wide arcs. */
bool foresees_too_many_supports(const Problem *problem);
