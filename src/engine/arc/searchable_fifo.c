#include "engine/arc/searchable_fifo.h"

#include "base/number.h"

IndexedQueue indexed_create(Arena *arena, int arc_count, bool indexed) {
    int room = 1;
    while (room < 2 * arc_count) {
        room *= 2;
    }
    IndexedQueue queue = {.arcs = ARENA_NEW(arena, int, room),
                          .place_of = ARENA_NEW(arena, int, arc_count),
                          .room = room,
                          .ranges = indexed ? ARENA_NEW(arena, QueueRange, (2 * room)) : NULL};
    for (int arc = 0; arc < arc_count; arc++) {
        queue.place_of[arc] = NONE;
    }
    return queue;
}

static bool has_least(QueueRange range, QueueRange later) {
    return range.count > 0 && (later.count == 0 || range.least_key <= later.least_key);
}

static void index_place(IndexedQueue *queue, int place, QueueRange contents) {
    if (!queue->ranges) {
        return;
    }
    queue->ranges[queue->room + place] = contents;
    for (int at = queue->room + place; at > 1; at /= 2) {
        const QueueRange *halves = &queue->ranges[at & ~1];
        queue->ranges[at / 2] =
            (QueueRange){halves[0].count + halves[1].count,
                         halves[has_least(halves[0], halves[1]) ? 0 : 1].least_key};
    }
}

static void put(IndexedQueue *queue, int place, int arc, int key) {
    queue->arcs[place] = arc;
    queue->place_of[arc] = place;
    index_place(queue, place, (QueueRange){1, key});
}

/* This frees at least half the room, so it costs little for each arc that is added. */
static void compact(IndexedQueue *queue) {
    int count = 0;
    for (int place = queue->front; place < queue->back; place++) {
        if (queue->arcs[place] != NONE) {
            int key = queue->ranges ? queue->ranges[queue->room + place].least_key : 0;
            index_place(queue, place, (QueueRange){0});
            put(queue, count++, queue->arcs[place], key);
        }
    }
    queue->front = 0;
    queue->back = count;
}

bool indexed_has(const IndexedQueue *queue, int arc) {
    return queue->place_of[arc] != NONE;
}

void indexed_add(IndexedQueue *queue, int arc, int key) {
    if (queue->back == queue->room) {
        compact(queue);
    }
    put(queue, queue->back++, arc, key);
}

void indexed_remove(IndexedQueue *queue, int arc) {
    index_place(queue, queue->place_of[arc], (QueueRange){0});
    queue->arcs[queue->place_of[arc]] = NONE;
    queue->place_of[arc] = NONE;
    while (queue->front < queue->back && queue->arcs[queue->front] == NONE) {
        queue->front++;
    }
    while (queue->front < queue->back && queue->arcs[queue->back - 1] == NONE) {
        queue->back--;
    }
}

void indexed_set_key(IndexedQueue *queue, int arc, int key) {
    index_place(queue, queue->place_of[arc], (QueueRange){1, key});
}

int indexed_oldest(const IndexedQueue *queue) {
    return queue->arcs[queue->front];
}

int indexed_newest(const IndexedQueue *queue) {
    return queue->arcs[queue->back - 1];
}

int indexed_at(const IndexedQueue *queue, int index) {
    int at = 1;
    while (at < queue->room) {
        at *= 2;
        if (index >= queue->ranges[at].count) {
            index -= queue->ranges[at++].count;
        }
    }
    return queue->arcs[at - queue->room];
}

int indexed_least(const IndexedQueue *queue) {
    int at = 1;
    while (at < queue->room) {
        at *= 2;
        at += !has_least(queue->ranges[at], queue->ranges[at + 1]);
    }
    return queue->arcs[at - queue->room];
}
