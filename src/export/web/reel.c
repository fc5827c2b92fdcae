/* Writes each frame in terms of the one before. A frame is a JSON list of a pool's numbers, in
 * which −n and then i stand for n numbers of the last frame, from its i-th on. */
#include "export/web/filming.h"

void reel_add(Reel *reel, int number) {
    ARRAY_PUSH(reel->arena, &reel->frame, number);
    while (reel->place.count <= number) {
        ARRAY_PUSH(reel->arena, &reel->place, 0);
    }
}

static int shared_length(const Reel *reel, int at, int from) {
    int length = 0;
    while (at + length < reel->frame.count && from + length < reel->previous.count &&
           reel->frame.items[at + length] == reel->previous.items[from + length]) {
        length++;
    }
    return length;
}

static void write_differences(const Reel *reel, Builder *json) {
    builder_add(json, "[");
    for (int at = 0; at < reel->frame.count;) {
        int number = reel->frame.items[at];
        int from = reel->place.items[number];
        int length = shared_length(reel, at, from);
        builder_add(json, at > 0 ? "," : "");
        if (length > 1) {
            builder_printf(json, "%d,%d", -length, from);
            at += length;
        } else {
            builder_printf(json, "%d", number);
            at++;
        }
    }
    builder_add(json, "]");
}

void reel_end_frame(Reel *reel, Builder *json) {
    write_differences(reel, json);
    IntArray ended = reel->frame;
    for (int at = ended.count - 1; at >= 0; at--) {
        reel->place.items[ended.items[at]] = at;
    }
    reel->frame = reel->previous;
    reel->frame.count = 0;
    reel->previous = ended;
}
