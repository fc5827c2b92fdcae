/* What an event is about, whatever the kind of its subject. Owns no memory. */
#pragma once

#include "csp/wide_arcs.h"
#include "events/event_set.h"

/* The variable that the event's `a` is a value of, or NONE. */
int event_x(const Problem *problem, Event event);

/* The variable that the event's `b` is a value of, or NONE. */
int event_y(const Problem *problem, Event event);

/* Returns NONE unless the subject is an arc. */
int event_arc(Event event);

typedef struct {
    const int *items;
    int count;
} ArcScope;

/* The variables in which an arc seeks supports: its y, or on a wide arc the constraint's whole
 * scope, which includes the arc's x. The list points into the problem. */
static inline ArcScope supporting_variables(const Problem *problem, int arc) {
    if (!arc_is_wide(problem, arc)) {
        return (ArcScope){&problem->arcs.items[arc].y, 1};
    }
    const Constraint *constraint = wide_constraint(problem, arc);
    return (ArcScope){constraint->scope, constraint->arity};
}
