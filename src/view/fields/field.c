#include "view/fields/field.h"

#include <string.h>

enum { TEXT_SIZE = 16, LINE_HEIGHT = 22, MARGIN_X = 10, MARGIN_Y = 6 };

/* No box is wide enough for more, which bounds the work on a huge text. */
enum { MAX_CLUSTERS = 300 };

TextSpan field_selection(const TextField *field) {
    return (TextSpan){min_int(field->caret, field->anchor), max_int(field->caret, field->anchor)};
}

double field_height(int lines) {
    return lines * LINE_HEIGHT + 2 * MARGIN_Y;
}

static double width_of(const FieldLayout *layout, int from, int to) {
    const char *part = arena_strndup(layout->scene->arena, layout->field.text + from,
                                     (size_t)(max_int(from, to) - from));
    return *part ? text_width(layout->scene, layout->type, part) : 0;
}

/* How far a line can reach from an offset, forwards or backwards. It gets at least one cluster. */
static int reach(const FieldLayout *layout, int from, int (*step)(const char *, int)) {
    const char *text = layout->field.text;
    int stops[MAX_CLUSTERS] = {from};
    int high = 0;
    while (high + 1 < MAX_CLUSTERS && text[stops[high]] != '\n' &&
           step(text, stops[high]) != stops[high]) {
        stops[high + 1] = step(text, stops[high]);
        high++;
    }
    int low = min_int(1, high);
    for (int tried = high; low < high; tried = (low + high + 1) / 2) {
        if (width_of(layout, min_int(from, stops[tried]), max_int(from, stops[tried])) <=
            layout->room.width) {
            low = tried;
        } else {
            high = tried - 1;
        }
    }
    return stops[low];
}

static void lay_out_line(FieldLayout *layout) {
    TextField *field = &layout->field;
    int length = (int)strlen(field->text);
    int start = min_int(field->scroll, field->caret);
    if (start > 0) { /* An edit may have left it inside a cluster, or with room to spare. */
        start = min_int(cluster_start(field->text, start), reach(layout, length, cluster_before));
    }
    if (reach(layout, start, cluster_after) < field->caret) {
        start = reach(layout, field->caret, cluster_before);
    }
    field->scroll = start;
    ARRAY_PUSH(layout->scene->arena, &layout->lines,
               (TextSpan){start, reach(layout, start, cluster_after)});
    layout->count = 1;
}

/* A line leaves out the space or new line that it is broken at. */
static TextSpan wrapped_line(const FieldLayout *layout, int start) {
    const char *text = layout->field.text;
    int end = reach(layout, start, cluster_after);
    for (int space = end; space > start && text[end] && text[end] != '\n'; space--) {
        if (text[space] == ' ' && cluster_after(text, space) == space + 1) {
            return (TextSpan){start, space};
        }
    }
    return (TextSpan){start, end};
}

static void lay_out_lines(FieldLayout *layout) {
    TextField *field = &layout->field;
    for (int start = 0; start != NONE;) {
        TextSpan line = wrapped_line(layout, start);
        ARRAY_PUSH(layout->scene->arena, &layout->lines, line);
        char next = field->text[line.end];
        start = next == '\0' ? NONE : line.end + (next == ' ' || next == '\n');
    }
    layout->count =
        clamp_int((int)((layout->room.height + 1) / LINE_HEIGHT), 1, layout->lines.count);
    int line = field_line_of(layout, field->caret);
    layout->first = field->scroll =
        clamp_int(clamp_int(field->scroll, line - layout->count + 1, line), 0,
                  layout->lines.count - layout->count);
}

FieldLayout field_lay_out(const Scene *scene, TextField field, Rect box) {
    static const Face faces[] = {FACE_MATH, FACE_TEXT, FACE_TEXT, FACE_CODE};
    FieldLayout layout = {
        .scene = scene,
        .field = field,
        .type = {faces[field.style], TEXT_SIZE, 0},
        .room = rect_inset(box, MARGIN_X,
                           field_wraps(&field) ? MARGIN_Y : (box.height - LINE_HEIGHT) / 2)};
    (field_wraps(&field) ? lay_out_lines : lay_out_line)(&layout);
    return layout;
}

int field_line_of(const FieldLayout *layout, int offset) {
    int line = 0;
    while (line + 1 < layout->lines.count && layout->lines.items[line + 1].start <= offset) {
        line++;
    }
    return line;
}

Rect field_line_box(const FieldLayout *layout, int line) {
    Rect room = layout->room;
    return (Rect){room.x, room.y + (line - layout->first) * LINE_HEIGHT, room.width, LINE_HEIGHT};
}

double field_line_width(const FieldLayout *layout, int line) {
    return width_of(layout, layout->lines.items[line].start, layout->lines.items[line].end);
}

static bool runs_leftwards(const char *text, int offset) {
    int32_t character = character_at(text, offset);
    return (character >= 0x590 && character <= 0x8FF) ||
           (character >= 0xFB1D && character <= 0xFDFF) ||
           (character >= 0xFE70 && character <= 0xFEFC);
}

/* The Hebrew or Arabic phrase that an offset is in or at an end of; else an empty span. */
static TextSpan leftward_phrase(const char *text, TextSpan line, int offset) {
    TextSpan phrase = {NONE, NONE};
    for (int at = line.start; at < line.end; at = cluster_after(text, at)) {
        if (runs_leftwards(text, at)) {
            phrase = (TextSpan){phrase.start == NONE ? at : phrase.start, cluster_after(text, at)};
        } else if (text[at] != ' ' && phrase.end >= offset) {
            break;
        } else if (text[at] != ' ') {
            phrase.start = phrase.end = NONE;
        }
    }
    return phrase.start <= offset && offset <= phrase.end ? phrase : (TextSpan){offset, offset};
}

double field_x(const FieldLayout *layout, int line, int offset) {
    TextSpan span = layout->lines.items[line];
    offset = clamp_int(offset, span.start, span.end);
    TextSpan phrase = leftward_phrase(layout->field.text, span, offset);
    return layout->room.x + width_of(layout, span.start, phrase.end) -
           width_of(layout, phrase.start, offset);
}

int field_offset_in(const FieldLayout *layout, int line, double x) {
    if (line < 0 || line >= layout->lines.count) {
        return line < 0 ? 0 : (int)strlen(layout->field.text);
    }
    TextSpan span = layout->lines.items[line];
    int nearest = span.start;
    double least = fabs(field_x(layout, line, nearest) - x);
    for (int at = span.start; at < span.end;) {
        at = cluster_after(layout->field.text, at);
        double distance = fabs(field_x(layout, line, at) - x);
        if (distance < least) {
            least = distance;
            nearest = at;
        }
    }
    return nearest;
}

int field_offset_at(const FieldLayout *layout, Point point) {
    const char *text = layout->field.text;
    Rect room = layout->room;
    if (field_wraps(&layout->field)) {
        double line = clamp(floor((point.y - room.y) / LINE_HEIGHT), -1, layout->count);
        int wanted = clamp_int(layout->first + (int)line, 0, layout->lines.count - 1);
        return field_offset_in(layout, wanted, point.x);
    }
    if (point.x < room.x - MARGIN_X) {
        return cluster_before(text, layout->lines.items[0].start);
    }
    return point.x > rect_right(room) + MARGIN_X ? cluster_after(text, layout->lines.items[0].end)
                                                 : field_offset_in(layout, 0, point.x);
}
