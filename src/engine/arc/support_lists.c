#include "engine/arc/support_lists.h"

#include "events/checked_pairs.h"

#include <assert.h>

/* Room for all the links is taken at once: the trail points into them, so they cannot move. */
SupportLists support_lists_create(Run *run, SupportsKept kept) {
    const Problem *problem = run->problem;
    int64_t most = kept == KEEP_ONE_SUPPORT ? problem->slot_count : pairs_on_arcs(problem);
    /* Link 0 is not used, and it takes one support too many to end a run. */
    int capacity = (int)(most < MAX_STORED_SUPPORTS ? most : MAX_STORED_SUPPORTS) + 2;
    return (SupportLists){.run = run,
                          .kept = kept,
                          .lists = ARENA_NEW(run->arena, LinkedList, problem->value_count),
                          .links = {ARENA_NEW(run->arena, Link, capacity), 1, capacity},
                          .queue = ARENA_NEW(run->arena, Removed, problem->value_count)};
}

static int new_link(SupportLists *supports, Dependant dependant) {
    Run *run = supports->run;
    int link = supports->spare;
    if (link == 0) {
        /* In a search each new entry follows one that was read, and takes its link. */
        assert(run->depth == 0 && supports->links.count < supports->links.capacity);
        supports->links.items[supports->links.count] = (Link){dependant, 0};
        return supports->links.count++;
    }
    Link *reused = &supports->links.items[link];
    store(run, &supports->spare, reused->next);
    store(run, &reused->dependant.arc, dependant.arc);
    store(run, &reused->dependant.a, dependant.a);
    store(run, &reused->next, 0);
    return link;
}

void add_dependant(SupportLists *supports, int arc, int a, int b) {
    const Problem *problem = supports->run->problem;
    LinkedList *list = &supports->lists[value_id(problem, problem->arcs.items[arc].y, b)];
    int link = new_link(supports, (Dependant){arc, a});
    store(supports->run, list->first == 0 ? &list->first : &supports->links.items[list->last].next,
          link);
    store(supports->run, &list->last, link);
}

/* A list is read only once its value has gone, and so only once until a backtrack. */
static Dependant take_next(SupportLists *supports, LinkedList *list) {
    int link = supports->unread;
    supports->unread = supports->links.items[link].next;
    if (supports->kept == KEEP_ONE_SUPPORT) {
        store(supports->run, &list->first, supports->unread);
        store(supports->run, &supports->links.items[link].next, supports->spare);
        store(supports->run, &supports->spare, link);
    }
    return supports->links.items[link].dependant;
}

bool take_dependant(SupportLists *supports, Removed gone, Dependant *entry) {
    Run *run = supports->run;
    LinkedList *list = &supports->lists[value_id(run->problem, gone.y, gone.b)];
    while (supports->unread != 0 && running(run)) {
        *entry = take_next(supports, list);
        if (domains_have(&run->domains, run->problem->arcs.items[entry->arc].x, entry->a)) {
            return true;
        }
        emit(run, EVENT_SKIP, entry->arc, entry->a, gone.b);
    }
    return false;
}

static void queue_value(SupportLists *supports, int x, int a) {
    supports->queue[supports->back++] = (Removed){x, a};
    emit(supports->run, EVENT_QUEUE_VALUE, x, a, NONE);
}

void queue_only_set_aside(SupportLists *supports, int x, int mark) {
    supports->front = supports->back = 0;
    for (int i = mark; i < supports->run->trail.count; i++) {
        Change change = supports->run->trail.items[i];
        for (Word lost = change.lost; lost != 0; lost &= lost - 1) {
            queue_value(supports, x, first_value_in(lost, change.w));
        }
    }
}

void remove_and_queue(SupportLists *supports, int arc, int a) {
    int x = supports->run->problem->arcs.items[arc].x;
    remove_value(supports->run, arc, a);
    fail_if_empty(supports->run, x);
    queue_value(supports, x, a);
}

bool take_removed(SupportLists *supports, Removed *gone) {
    if (supports->front == supports->back || !running(supports->run)) {
        return false;
    }
    *gone = supports->queue[supports->front++];
    supports->unread = supports->lists[value_id(supports->run->problem, gone->y, gone->b)].first;
    emit(supports->run, EVENT_PROPAGATE, gone->y, gone->b, NONE);
    return true;
}
