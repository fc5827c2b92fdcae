#include "events/log.h"

#include <assert.h>

/* Returns 0 if the number fits in this many bits, including its sign. */
static unsigned excess(int number, int bits) {
    return ((unsigned)number + (1U << (bits - 1))) >> bits;
}

static bool all_fit(const Event *events) {
    unsigned beyond = 0;
    for (int i = 0; i < LOG_PAGE_EVENTS; i++) {
        beyond |= (unsigned)events[i].kind / PACKED_KINDS | excess(events[i].subject, 24) |
                  excess(events[i].a, 16) | excess(events[i].b, 16);
    }
    return beyond == 0;
}

static PackedEvent *pack(const Event *events, Arena *arena) {
    PackedEvent *packed = ARENA_NEW(arena, PackedEvent, LOG_PAGE_EVENTS);
    for (int i = 0; i < LOG_PAGE_EVENTS; i++) {
        Event event = events[i];
        packed[i] = (PackedEvent){event.subject * PACKED_KINDS + (int)event.kind, (int16_t)event.a,
                                  (int16_t)event.b};
    }
    return packed;
}

void log_turn_page(Log *log) {
    LogPage *full = log->pages.count > 1 ? &log->pages.items[log->pages.count - 1] : NULL;
    Event *room = NULL;
    if (full && all_fit(full->events)) {
        room = full->events;
        *full = (LogPage){.packed = pack(room, log->arena), .kinds = full->kinds};
    } else {
        room = ARENA_NEW(log->arena, Event, LOG_PAGE_EVENTS);
    }
    ARRAY_PUSH(log->arena, &log->pages, (LogPage){.events = room});
}

static bool append(void *log, Event event) {
    return log_append(log, event);
}

Sink log_sink(Log *log) {
    return (Sink){append, log};
}

int log_find(const Log *log, int first, int end, EventSet kinds) {
    for (int at = first; at < end;) {
        int page = at / LOG_PAGE_EVENTS;
        int page_end = min_int((page + 1) * LOG_PAGE_EVENTS, end);
        for (; event_sets_meet(log->pages.items[page].kinds, kinds) && at < page_end; at++) {
            if (event_in(log_at(log, at), kinds)) {
                return at;
            }
        }
        at = page_end;
    }
    return end;
}

EventSet log_kinds(const Log *log, int first, int end) {
    EventSet kinds = {{0}};
    for (int at = first; at < end;) {
        if (at % LOG_PAGE_EVENTS == 0 && at + LOG_PAGE_EVENTS <= end) {
            kinds = event_set_union(kinds, log->pages.items[at / LOG_PAGE_EVENTS].kinds);
            at += LOG_PAGE_EVENTS;
        } else {
            event_set_add(&kinds, log_at(log, at++).kind);
        }
    }
    return kinds;
}
