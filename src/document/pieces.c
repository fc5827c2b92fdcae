#include "document/pieces.h"

#include "base/builder.h"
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

Pieces pieces_of(Edit *edit, const Json *container) {
    Arena *arena = edit->arena;
    const char *at = edit->text + container->offset + 1;
    Pieces pieces = {.edit = edit, .container = container};
    pieces.is_padded = container->count > 0 ? *at == ' ' : container->kind == JSON_OBJECT;
    pieces.head = take_trail(arena, &at);
    for (const Json *item = container->first; item; item = item->next) {
        Piece piece = {.lead = take_until(arena, &at, edit->text + json_start(item))};
        piece.text = take_until(arena, &at, edit->text + json_end(edit->text, item));
        const char *comma = json_skip_blanks(at);
        pieces.last_comma = *comma == ',';
        const char *between = pieces.last_comma ? take_until(arena, &at, comma) : "";
        at += pieces.last_comma;
        piece.trail = arena_printf(arena, "%s%s", has_comment(between) ? between : "",
                                   take_trail(arena, &at));
        pieces.is_tall = pieces.is_tall || breaks_line(piece.lead) || *piece.trail;
        ARRAY_PUSH(arena, &pieces.list, piece);
    }
    pieces.tail = take_until(arena, &at, json_skip_blanks(at));
    pieces.is_tall = pieces.is_tall || breaks_line(pieces.tail);
    return pieces;
}

void pieces_move(Pieces *pieces, int from, int to) {
    Piece *list = pieces->list.items;
    Piece moved = list[from];
    for (int step = from < to ? 1 : -1; from != to; from += step) {
        list[from] = list[from + step];
    }
    list[to] = moved;
}

void pieces_insert(Pieces *pieces, int index, const char *text) {
    ARRAY_PUSH(pieces->edit->arena, &pieces->list, (Piece){.text = text, .trail = ""});
    pieces_move(pieces, pieces->list.count - 1, index);
}

bool pieces_have_comments(const Pieces *pieces) {
    bool found = *pieces->head || has_comment(pieces->tail);
    for (int i = 0; i < pieces->list.count; i++) {
        found = found || has_comment(pieces->list.items[i].lead) || *pieces->list.items[i].trail;
    }
    return found;
}

/* ---- Writing ---- */

typedef struct {
    const Pieces *pieces;
    Builder out;
    const char *line;  /* What stands before the container on its line. */
    const char *inner; /* A line break, and the indent of an item. */
    const char *outer; /* Likewise for the closing bracket. */
    bool needs_break;  /* What comes next must start a line. */
    int left;          /* Items still to write. */
} Writer;

static const char *brackets(const Pieces *pieces) {
    return pieces->container->kind == JSON_OBJECT ? "{}" : "[]";
}

static Writer writer_for(const Pieces *pieces) {
    const Edit *edit = pieces->edit;
    const char *start = edit->text + pieces->container->offset;
    const char *line = start;
    while (line > edit->text && line[-1] != '\n' && start - line <= LINE_BYTES) {
        line--;
    }
    Writer writer = {.pieces = pieces, .out = {.arena = edit->arena}};
    writer.outer = arena_printf(edit->arena, "\n%.*s", (int)strspn(line, " \t"), line);
    writer.inner = arena_printf(edit->arena, "%s  ", writer.outer);
    writer.line = take_until(edit->arena, &line, start);
    for (int i = 0; i < pieces->list.count; i++) {
        const Piece *piece = &pieces->list.items[i];
        if (breaks_line(piece->lead) && !has_comment(strrchr(piece->lead, '\n'))) {
            writer.inner = strrchr(piece->lead, '\n');
        }
        writer.left += piece->text != NULL;
    }
    builder_add_bytes(&writer.out, brackets(pieces), 1);
    return writer;
}

/* Only for pieces that were on one line, whose comments are all of the closed kind. */
static const char *on_one_line(const Pieces *pieces, int *room) {
    Writer writer = writer_for(pieces);
    const char *padding = pieces->is_padded && writer.left > 0 ? " " : "";
    builder_add(&writer.out, padding);
    for (int i = 0; i < pieces->list.count; i++) {
        const Piece *piece = &pieces->list.items[i];
        builder_add(&writer.out, has_comment(piece->lead) ? text_skip_spaces(piece->lead) : "");
        if (piece->text) {
            builder_printf(&writer.out, "%s%s", piece->text, --writer.left > 0 ? ", " : "");
        }
    }
    builder_printf(&writer.out, "%s%c", has_comment(pieces->tail) ? pieces->tail : padding,
                   brackets(pieces)[1]);
    *room = LINE_WIDTH - 1 - utf8_length(writer.line);
    return builder_text(&writer.out);
}

static bool fits_line(const Writer *writer, const char *text) {
    const char *start = builder_text(&writer->out);
    const char *line = start + writer->out.length;
    while (line > start && line[-1] != '\n') {
        line--;
    }
    return utf8_length(line) + utf8_length(text) + 2 <= LINE_WIDTH;
}

static bool starts_line(const Writer *writer, const Piece *piece) {
    const Pieces *pieces = writer->pieces;
    bool may_share = pieces->flow == FLOW_FILL || (pieces->is_tall && piece->lead);
    return writer->needs_break || !may_share || !fits_line(writer, piece->text);
}

static void write_item(Writer *writer, const Piece *piece) {
    if (breaks_line(piece->lead)) {
        builder_add(&writer->out, piece->lead);
    } else {
        builder_add(&writer->out, starts_line(writer, piece) ? writer->inner : " ");
        builder_add(&writer->out, piece->lead ? text_skip_spaces(piece->lead) : "");
    }
    bool comma = --writer->left > 0 || writer->pieces->last_comma;
    builder_printf(&writer->out, "%s%s%s", piece->text, comma ? "," : "", piece->trail);
    writer->needs_break = *piece->trail;
}

static void write_comments(Writer *writer, const char *blanks) {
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

static const char *on_many_lines(const Pieces *pieces) {
    Writer writer = writer_for(pieces);
    if (writer.left == 0 && !pieces_have_comments(pieces)) {
        return brackets(pieces);
    }
    builder_add(&writer.out, pieces->head);
    writer.needs_break = true;
    for (int i = 0; i < pieces->list.count; i++) {
        const Piece *piece = &pieces->list.items[i];
        if (piece->text) {
            write_item(&writer, piece);
        } else {
            write_comments(&writer, piece->lead);
        }
    }
    if (breaks_line(pieces->tail)) {
        bool on_last_line = has_comment(pieces->tail) && pieces->tail[0] != '\n';
        builder_printf(&writer.out, "%s%s", on_last_line ? writer.inner : "", pieces->tail);
    } else {
        write_comments(&writer, pieces->tail);
        builder_add(&writer.out, writer.outer);
    }
    builder_add(&writer.out, brackets(pieces) + 1);
    return builder_text(&writer.out);
}

void pieces_write(const Pieces *pieces) {
    const char *text = NULL;
    int room = 0;
    if (!pieces->is_tall && pieces->flow != FLOW_TALL) {
        text = on_one_line(pieces, &room);
    }
    if (!text || (!strchr(text, '\n') && utf8_length(text) > room)) {
        text = on_many_lines(pieces);
    }
    edit_replace(pieces->edit, pieces->container, text);
}
