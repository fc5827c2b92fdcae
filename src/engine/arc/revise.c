#include "engine/arc/revise.h"

bool revise(Run *run, int arc) {
    int x = run->problem->arcs.items[arc].x;
    bool shrank = false;
    emit(run, EVENT_REVISE, arc, NONE, NONE);
    FOR_EACH_VALUE (a, &run->domains, x) {
        emit(run, EVENT_EXAMINE, arc, a, NONE);
        int b = seek_support(run, arc, a, NONE);
        if (b != NONE) {
            emit(run, EVENT_KEEP, arc, a, b);
        } else {
            remove_value(run, arc, a);
            shrank = true;
        }
    }
    fail_if_empty(run, x);
    return shrank;
}
