#include "events/event_subject.h"

#include "csp/path_triples.h"

int event_x(const Problem *problem, Event event) {
    switch (event_subject(event.kind)) {
    case SUBJECT_CONSTRAINT:
        return problem->constraints.items[event.subject].scope[0];
    case SUBJECT_ARC:
        return problem->arcs.items[event.subject].x;
    case SUBJECT_PATH:
        return path_of(problem, event.subject).x;
    case SUBJECT_VARIABLE:
        return event.subject;
    default:
        return NONE;
    }
}

int event_y(const Problem *problem, Event event) {
    if (event_subject(event.kind) == SUBJECT_PATH) {
        return path_of(problem, event.subject).y;
    }
    return event_arc(event) == NONE ? NONE : problem->arcs.items[event.subject].y;
}

int event_arc(Event event) {
    return event_subject(event.kind) == SUBJECT_ARC ? event.subject : NONE;
}
