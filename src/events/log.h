/* The event log: all that is kept of a run. Its events belong to its arena. */
#pragma once

#include "events/event_set.h"

/* Events are kept in pages, so that a long log is never copied to grow. */
enum { LOG_PAGE_EVENTS = 1024 };

/* An event in 8 bytes. Nearly all events fit. */
typedef struct {
    int32_t subject_and_kind; /* subject × PACKED_KINDS + kind */
    int16_t a, b;
} PackedEvent;

enum { PACKED_KINDS = 256 };

/* A page has `events` or `packed`. A full page is packed if all its events fit. The first page
 * never is, since a short log has little to save. */
typedef struct {
    Event *events;
    PackedEvent *packed;
    EventSet kinds;
} LogPage;

/* Start one as `Log log = {.arena = arena, .limit = n};`. */
typedef struct {
    Arena *arena;
    int limit; /* A run is stopped when its log has this many events. */
    int count;
    ARRAY(LogPage) pages;
} Log;

/* Only log_append calls this. */
void log_turn_page(Log *log);

/* Returns false if the log is full. */
static inline bool log_append(Log *log, Event event) {
    if (log->count == log->limit) {
        return false;
    }
    unsigned line = (unsigned)log->count % LOG_PAGE_EVENTS;
    if (line == 0) {
        log_turn_page(log);
    }
    LogPage *page = &log->pages.items[log->pages.count - 1];
    page->events[line] = event;
    event_set_add(&page->kinds, event.kind);
    log->count++;
    return true;
}

Sink log_sink(Log *log);

/* The first event from `first` to `end` − 1 that is of one of these kinds, or else `end`. */
int log_find(const Log *log, int first, int end, EventSet kinds);

/* The kinds of the events from `first` to `end` − 1. */
EventSet log_kinds(const Log *log, int first, int end);

static inline Event event_unpack(PackedEvent packed) {
    int kind = packed.subject_and_kind & (PACKED_KINDS - 1);
    return (Event){(EventKind)kind, (packed.subject_and_kind - kind) / PACKED_KINDS, packed.a,
                   packed.b};
}

static inline Event log_at(const Log *log, int position) {
    const LogPage *page = &log->pages.items[(unsigned)position / LOG_PAGE_EVENTS];
    unsigned line = (unsigned)position % LOG_PAGE_EVENTS;
    return page->events ? page->events[line] : event_unpack(page->packed[line]);
}
