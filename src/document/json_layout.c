#include "document/json_layout.h"

#include "base/string_builder.h"
#include "base/text.h"
#include "base/utf8.h"

#include <string.h>

enum { LINE_WIDTH = 100, LINE_BYTES = 4 * LINE_WIDTH };

static const char *take_until(Arena *arena, const char **at, const char *end) {
    const char *start = *at;
    *at = end;
    return arena_strndup(arena, start, (size_t)(end - start));
}

/* Moves past the comments, if any, that end the line. */
static const char *take_trail(Arena *arena, const char **at) {
    const char *end = *at;
    for (;;) {
        const char *next = end + strspn(end, " \t");
        if (json_skip_comment(next) == next) {
            return take_until(arena, at, *next == '\n' ? end : *at);
        }
        end = json_skip_comment(next);
    }
}

static bool has_comment(const char *blanks) {
    return blanks && *text_skip_spaces(blanks);
}

static bool breaks_line(const char *blanks) {
    return blanks && strchr(blanks, '\n');
}

JsonLayout layout_of(Edit *edit, const Json *container) {
    Arena *arena = edit->arena;
    const char *at = edit->text + container->offset + 1;
    JsonLayout layout = {.edit = edit, .container = container};
    layout.is_padded = container->count > 0 ? *at == ' ' : container->kind == JSON_OBJECT;
    layout.head = take_trail(arena, &at);
    for (const Json *item = container->first; item; item = item->next) {
        JsonItem entry = {.lead = take_until(arena, &at, edit->text + json_start(item))};
        entry.text = take_until(arena, &at, edit->text + json_end(edit->text, item));
        const char *comma = json_skip_blanks(at);
        layout.last_comma = *comma == ',';
        const char *between = layout.last_comma ? take_until(arena, &at, comma) : "";
        at += layout.last_comma;
        entry.trail = arena_printf(arena, "%s%s", has_comment(between) ? between : "",
                                   take_trail(arena, &at));
        layout.is_tall = layout.is_tall || breaks_line(entry.lead) || *entry.trail;
        ARRAY_PUSH(arena, &layout.list, entry);
    }
    layout.tail = take_until(arena, &at, json_skip_blanks(at));
    layout.is_tall = layout.is_tall || breaks_line(layout.tail);
    return layout;
}

void layout_move(JsonLayout *layout, int from, int to) {
    JsonItem *list = layout->list.items;
    JsonItem moved = list[from];
    for (int step = from < to ? 1 : -1; from != to; from += step) {
        list[from] = list[from + step];
    }
    list[to] = moved;
}

void layout_insert(JsonLayout *layout, int index, const char *text) {
    ARRAY_PUSH(layout->edit->arena, &layout->list, (JsonItem){.text = text, .trail = ""});
    layout_move(layout, layout->list.count - 1, index);
}

bool layout_has_comments(const JsonLayout *layout) {
    bool found = *layout->head || has_comment(layout->tail);
    for (int i = 0; i < layout->list.count; i++) {
        found = found || has_comment(layout->list.items[i].lead) || *layout->list.items[i].trail;
    }
    return found;
}

/* ---- Writing ---- */

typedef struct {
    const JsonLayout *layout;
    Builder out;
    const char *line;  /* What stands before the container on its line. */
    const char *inner; /* A line break, and the indent of an item. */
    const char *outer; /* A line break, and the closing bracket's indent. */
    bool needs_break;  /* What comes next must start a line. */
    int left;          /* Items still to write. */
} ItemWriter;

static const char *brackets(const JsonLayout *layout) {
    return layout->container->kind == JSON_OBJECT ? "{}" : "[]";
}

static ItemWriter writer_for(const JsonLayout *layout) {
    const Edit *edit = layout->edit;
    const char *start = edit->text + layout->container->offset;
    const char *line = start;
    while (line > edit->text && line[-1] != '\n' && start - line <= LINE_BYTES) {
        line--;
    }
    ItemWriter writer = {.layout = layout, .out = {.arena = edit->arena}};
    writer.outer = arena_printf(edit->arena, "\n%.*s", (int)strspn(line, " \t"), line);
    writer.inner = arena_printf(edit->arena, "%s  ", writer.outer);
    writer.line = take_until(edit->arena, &line, start);
    for (int i = 0; i < layout->list.count; i++) {
        const JsonItem *entry = &layout->list.items[i];
        if (breaks_line(entry->lead) && !has_comment(strrchr(entry->lead, '\n'))) {
            writer.inner = strrchr(entry->lead, '\n');
        }
        writer.left += entry->text != NULL;
    }
    builder_add_bytes(&writer.out, brackets(layout), 1);
    return writer;
}

/* The items must have been on one line, so that none has a line comment. */
static const char *on_one_line(const JsonLayout *layout, int *room) {
    ItemWriter writer = writer_for(layout);
    const char *padding = layout->is_padded && writer.left > 0 ? " " : "";
    builder_add(&writer.out, padding);
    for (int i = 0; i < layout->list.count; i++) {
        const JsonItem *entry = &layout->list.items[i];
        builder_add(&writer.out, has_comment(entry->lead) ? text_skip_spaces(entry->lead) : "");
        if (entry->text) {
            builder_printf(&writer.out, "%s%s", entry->text, --writer.left > 0 ? ", " : "");
        }
    }
    builder_printf(&writer.out, "%s%c", has_comment(layout->tail) ? layout->tail : padding,
                   brackets(layout)[1]);
    *room = LINE_WIDTH - 1 - utf8_length(writer.line);
    return builder_text(&writer.out);
}

static bool fits_line(const ItemWriter *writer, const char *text) {
    const char *start = builder_text(&writer->out);
    const char *line = start + writer->out.length;
    while (line > start && line[-1] != '\n') {
        line--;
    }
    return utf8_length(line) + utf8_length(text) + 2 <= LINE_WIDTH;
}

static bool starts_line(const ItemWriter *writer, const JsonItem *entry) {
    const JsonLayout *layout = writer->layout;
    bool may_share = layout->flow == FLOW_FILL || (layout->is_tall && entry->lead);
    return writer->needs_break || !may_share || !fits_line(writer, entry->text);
}

static void write_item(ItemWriter *writer, const JsonItem *entry) {
    if (breaks_line(entry->lead)) {
        builder_add(&writer->out, entry->lead);
    } else {
        builder_add(&writer->out, starts_line(writer, entry) ? writer->inner : " ");
        builder_add(&writer->out, entry->lead ? text_skip_spaces(entry->lead) : "");
    }
    bool comma = --writer->left > 0 || writer->layout->last_comma;
    builder_printf(&writer->out, "%s%s%s", entry->text, comma ? "," : "", entry->trail);
    writer->needs_break = *entry->trail;
}

static void write_comments(ItemWriter *writer, const char *blanks) {
    if (has_comment(blanks)) {
        const char *start = text_skip_spaces(blanks);
        size_t length = strlen(start);
        while (strchr(" \t\n", start[length - 1])) {
            length--;
        }
        builder_printf(&writer->out, "%s%.*s", writer->inner, (int)length, start);
    }
    writer->needs_break = writer->needs_break || has_comment(blanks) || breaks_line(blanks);
}

static const char *on_many_lines(const JsonLayout *layout) {
    ItemWriter writer = writer_for(layout);
    if (writer.left == 0 && !layout_has_comments(layout)) {
        return brackets(layout);
    }
    builder_add(&writer.out, layout->head);
    writer.needs_break = true;
    for (int i = 0; i < layout->list.count; i++) {
        const JsonItem *entry = &layout->list.items[i];
        if (entry->text) {
            write_item(&writer, entry);
        } else {
            write_comments(&writer, entry->lead);
        }
    }
    if (breaks_line(layout->tail)) {
        bool on_last_line = has_comment(layout->tail) && layout->tail[0] != '\n';
        builder_printf(&writer.out, "%s%s", on_last_line ? writer.inner : "", layout->tail);
    } else {
        write_comments(&writer, layout->tail);
        builder_add(&writer.out, writer.outer);
    }
    builder_add(&writer.out, brackets(layout) + 1);
    return builder_text(&writer.out);
}

void layout_write(const JsonLayout *layout) {
    const char *text = NULL;
    int room = 0;
    if (!layout->is_tall && layout->flow != FLOW_TALL) {
        text = on_one_line(layout, &room);
    }
    if (!text || (!strchr(text, '\n') && utf8_length(text) > room)) {
        text = on_many_lines(layout);
    }
    edit_replace(layout->edit, layout->container, text);
}
