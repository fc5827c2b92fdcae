/* Writes each frame in terms of the one before. A frame is a JSON list of a pool's numbers, in
 * which −n and then i stand for n numbers of the last frame, from its i-th on. */
#include "export/web/frame_capture.h"

void delta_add(DeltaWriter *delta, int number) {
    ARRAY_PUSH(delta->arena, &delta->frame, number);
    while (delta->place.count <= number) {
        ARRAY_PUSH(delta->arena, &delta->place, 0);
    }
}

static int shared_length(const DeltaWriter *delta, int at, int from) {
    int length = 0;
    while (at + length < delta->frame.count && from + length < delta->previous.count &&
           delta->frame.items[at + length] == delta->previous.items[from + length]) {
        length++;
    }
    return length;
}

static void write_differences(const DeltaWriter *delta, Builder *json) {
    builder_add(json, "[");
    for (int at = 0; at < delta->frame.count;) {
        int number = delta->frame.items[at];
        int from = delta->place.items[number];
        int length = shared_length(delta, at, from);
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

void delta_end_frame(DeltaWriter *delta, Builder *json) {
    write_differences(delta, json);
    IntArray ended = delta->frame;
    for (int at = ended.count - 1; at >= 0; at--) {
        delta->place.items[ended.items[at]] = at;
    }
    delta->frame = delta->previous;
    delta->frame.count = 0;
    delta->previous = ended;
}
