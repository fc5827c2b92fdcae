#include "events/sieve.h"

#define ANY_OUTLINE                                                                                \
    ANY_NODE, EVENT_CHOOSE, EVENT_REMOVE, EVENT_CONFLICT, EVENT_WIPEOUT, EVENT_FIXPOINT,           \
        EVENT_BACKTRACK, EVENT_SOLUTION, EVENT_EXHAUSTED, EVENT_SATISFIED

static bool take(void *context, Event event) {
    Sieve *sieve = context;
    sieve->searching = sieve->searching || event_in(event, EVENTS(ANY_NODE));
    if (sieve->budget-- <= 0) {
        return false;
    }
    if (sieve->searching && !event_in(event, EVENTS(ANY_OUTLINE))) {
        sieve->checks += event_in(event, EVENTS(ANY_CHECK));
        sieve->revisions += event.kind == EVENT_REVISE;
        return true;
    }
    if (event.kind != EVENT_REMOVE && sieve->checks + sieve->revisions > 0) {
        Event tally = {EVENT_TALLY, sieve->checks, sieve->revisions, NONE};
        sieve->checks = sieve->revisions = 0;
        if (!sieve->inner.take(sieve->inner.context, tally)) {
            return false;
        }
    }
    if (event.kind == EVENT_BACKTRACK) {
        event.b = 0; /* No support was seen to go, so none comes back. */
    }
    return sieve->inner.take(sieve->inner.context, event);
}

Sink sieve_sink(Sieve *sieve) {
    return (Sink){take, sieve};
}
