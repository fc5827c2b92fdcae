#include "engine/arc/indexed_queue.h"

#include "base/number.h"

ArcLine line_create(Arena *arena, int arc_count, bool indexed) {
    int room = 1;
    while (room < 2 * arc_count) {
        room *= 2;
    }
    ArcLine line = {.arcs = ARENA_NEW(arena, int, room),
                    .place_of = ARENA_NEW(arena, int, arc_count),
                    .room = room,
                    .stretches = indexed ? ARENA_NEW(arena, Stretch, (2 * room)) : NULL};
    for (int arc = 0; arc < arc_count; arc++) {
        line.place_of[arc] = NONE;
    }
    return line;
}

static bool has_least(Stretch stretch, Stretch later) {
    return stretch.count > 0 && (later.count == 0 || stretch.least_key <= later.least_key);
}

static void index_place(ArcLine *line, int place, Stretch contents) {
    if (!line->stretches) {
        return;
    }
    line->stretches[line->room + place] = contents;
    for (int at = line->room + place; at > 1; at /= 2) {
        const Stretch *halves = &line->stretches[at & ~1];
        line->stretches[at / 2] =
            (Stretch){halves[0].count + halves[1].count,
                      halves[has_least(halves[0], halves[1]) ? 0 : 1].least_key};
    }
}

static void put(ArcLine *line, int place, int arc, int key) {
    line->arcs[place] = arc;
    line->place_of[arc] = place;
    index_place(line, place, (Stretch){1, key});
}

/* This frees at least half the room, so it costs little for each arc that is added. */
static void close_up(ArcLine *line) {
    int count = 0;
    for (int place = line->front; place < line->back; place++) {
        if (line->arcs[place] != NONE) {
            int key = line->stretches ? line->stretches[line->room + place].least_key : 0;
            index_place(line, place, (Stretch){0});
            put(line, count++, line->arcs[place], key);
        }
    }
    line->front = 0;
    line->back = count;
}

bool line_has(const ArcLine *line, int arc) {
    return line->place_of[arc] != NONE;
}

void line_add(ArcLine *line, int arc, int key) {
    if (line->back == line->room) {
        close_up(line);
    }
    put(line, line->back++, arc, key);
}

void line_remove(ArcLine *line, int arc) {
    index_place(line, line->place_of[arc], (Stretch){0});
    line->arcs[line->place_of[arc]] = NONE;
    line->place_of[arc] = NONE;
    while (line->front < line->back && line->arcs[line->front] == NONE) {
        line->front++;
    }
    while (line->front < line->back && line->arcs[line->back - 1] == NONE) {
        line->back--;
    }
}

void line_set_key(ArcLine *line, int arc, int key) {
    index_place(line, line->place_of[arc], (Stretch){1, key});
}

int line_oldest(const ArcLine *line) {
    return line->arcs[line->front];
}

int line_newest(const ArcLine *line) {
    return line->arcs[line->back - 1];
}

int line_at(const ArcLine *line, int index) {
    int at = 1;
    while (at < line->room) {
        at *= 2;
        if (index >= line->stretches[at].count) {
            index -= line->stretches[at++].count;
        }
    }
    return line->arcs[at - line->room];
}

int line_least(const ArcLine *line) {
    int at = 1;
    while (at < line->room) {
        at *= 2;
        at += !has_least(line->stretches[at], line->stretches[at + 1]);
    }
    return line->arcs[at - line->room];
}
