/* What the latest step did to each part of the graph, read from its events. This is what is to be
 * shown, and not how. The arrays belong to the frame's arena. */
#pragma once

#include "csp/path_ids.h"
#include "view/ui.h"

typedef enum {
    FATE_PRESENT,
    FATE_RESTORED,  /* By a backtrack in this step. */
    FATE_SET_ASIDE, /* By a decision, which says nothing against the value. */
    FATE_REMOVED,
    FATE_JUST_REMOVED
} Fate;

/* The part that a value or an arc plays in the step. Later ones win. */
typedef enum { MARK_NONE, MARK_TRIED, MARK_SUPPORT, MARK_AT_WORK, MARK_CONFLICT } Mark;

/* The path that is being revised. */
typedef struct {
    bool is_lit; /* If not, the rest means nothing. */
    Path path;
    int a, b; /* The pair under test, or NONE. */
    int c;    /* The value of z last tried for it in this step, or NONE. */
    bool supported;
} Triangle;

typedef struct {
    Mark *values;   /* By value_id. */
    Mark *arcs;     /* By arc. */
    bool *restored; /* By value_id. */
    Triangle triangle;
    bool solved;
} Marks;

Marks marks_of_step(const Ui *ui);
Triangle triangle_of_step(const Ui *ui);

/* Never FATE_RESTORED, which takes the marks to tell. */
Fate value_fate(const Ui *ui, int x, int a);
Fate marked_fate(const Ui *ui, const Marks *marks, int x, int a);
