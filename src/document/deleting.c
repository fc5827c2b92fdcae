#include "document/following.h"

#include "document/mentions.h"
#include "document/pieces.h"
#include "document/state.h"
#include "lesson/read_problem.h"

#include <strings.h>

static bool is_named(const Outline *outline, const Json *item, int x) {
    return outline_find(outline, item->key ? item->key : item) == x;
}

static bool holds_name(const Outline *outline, const Json *holder, int x) {
    const Json *item = json_first(holder);
    while (item && !is_named(outline, item, x)) {
        item = item->next;
    }
    return item != NULL;
}

static void remove_name(const Outline *outline, const Json *holder, int x) {
    if (holds_name(outline, holder, x)) {
        Pieces pieces = pieces_of(outline->edit, holder);
        Piece *piece = pieces.list.items;
        for (const Json *item = holder->first; item; item = item->next, piece++) {
            piece->text = is_named(outline, item, x) ? NULL : piece->text;
        }
        pieces_write(&pieces);
    }
}

static bool constraint_needs(Outline *outline, const Json *constraint, int x) {
    const Json *formula = formula_json(constraint);
    return formula ? formula_mentions(outline, formula->text, x)
                   : holds_name(outline, scope_json(constraint), x);
}

static bool note_needs(Outline *outline, const Json *note, int x) {
    const Json *when = json_member_of(note, "when", JSON_STRING);
    return when && moment_mentions(outline, when, x);
}

/* Returns how many were removed. */
static int remove_items(Outline *outline, ListKind list, int x) {
    const Json *json = list_json(outline->edit->root, list);
    if (!json) {
        return 0;
    }
    Pieces pieces = pieces_of(outline->edit, json);
    Piece *piece = pieces.list.items;
    int count = 0;
    for (const Json *item = json->first; item; item = item->next, piece++) {
        if (list == LIST_NOTES ? note_needs(outline, item, x)
                               : constraint_needs(outline, item, x)) {
            piece->text = NULL;
            count++;
        }
    }
    if (count > 0) {
        pieces_write(&pieces);
    }
    return count;
}

/* Makes the edit's splices, and has it go on from the result. */
static Outline *next_stage(Edit *edit) {
    *edit = *edit_next(edit);
    return outline_read(edit);
}

static void shorten_alldifferents(const Outline *outline, int x) {
    for (const Json *item = json_first(list_json(outline->edit->root, LIST_CONSTRAINTS)); item;
         item = item->next) {
        const Json *names = json_member_of(item, "alldifferent", JSON_ARRAY);
        if (names && names->count > 2) {
            remove_name(outline, names, x);
        }
    }
}

static bool is_table(const Edit *edit, const Json *board) {
    const Json *kind = json_member(board, "kind");
    return kind && strcasecmp(tidy_text(&edit->reader, kind), "table") == 0;
}

/* Removing them would shift the rest of their rows into other columns. */
static void blank_cells(const Outline *outline, int x) {
    const Json *cells = json_member(json_member(outline->edit->root, "board"), "cells");
    for (const Json *row = json_first(cells); row; row = row->next) {
        for (const Json *cell = row->first; cell; cell = cell->next) {
            if (outline_find(outline, cell) == x) {
                edit_replace(outline->edit, cell, "\"\"");
            }
        }
    }
}

/* The graph of the constraints, or NULL while one of them is at fault. */
static const Problem *read_graph(Edit *edit) {
    Outline *outline = outline_read(edit);
    bool is_read = true;
    for (int x = 0; x < outline->problem.variables.count; x++) {
        is_read = is_read && domain_size(&outline->problem, x) > 0;
    }
    if (!is_read || !read_constraints(&edit->reader, list_json(edit->root, LIST_CONSTRAINTS),
                                      outline->glossary.domains, &outline->problem)) {
        return NULL;
    }
    problem_link(&outline->problem, edit->arena, true);
    return &outline->problem;
}

/* When A < B < C goes with C, so do the notes on A->B. Returns how many. */
static int remove_notes_on_lost_arcs(const Outline *outline, const Problem *before) {
    const Json *notes = list_json(outline->edit->root, LIST_NOTES);
    const Problem *after = before && notes ? read_graph(outline->edit) : NULL;
    if (!after) {
        return 0;
    }
    Pieces pieces = pieces_of(outline->edit, notes);
    Piece *piece = pieces.list.items;
    int count = 0;
    for (const Json *note = notes->first; note; note = note->next, piece++) {
        const Json *when = json_member_of(note, "when", JSON_STRING);
        int x = NONE;
        int y = NONE;
        if (when && moment_arc(outline, when, &x, &y) && arc_between(before, x, y) != NONE &&
            arc_between(after, x, y) == NONE) {
            piece->text = NULL;
            count++;
        }
    }
    if (count > 0) {
        pieces_write(&pieces);
    }
    return count;
}

/* An item cannot be shortened in the stage in which its container is written anew. */
Casualties delete_variable(Edit *edit, int x) {
    const Json *variables = list_json(edit->root, LIST_VARIABLES);
    const Json *board = json_member(edit->root, "board");
    bool is_grid = json_member_of(board, "cells", JSON_ARRAY) && !is_table(edit, board);
    Casualties lost = {.board = board && (is_grid || variables->count == 1)};
    if (lost.board) {
        edit_set_member(edit, edit->root, "board", NULL);
    }
    Outline *outline = next_stage(edit);
    shorten_alldifferents(outline, x);
    blank_cells(outline, x);

    outline = next_stage(edit);
    const Problem *graph = read_graph(edit);
    lost.constraints = remove_items(outline, LIST_CONSTRAINTS, x);
    lost.notes = remove_items(outline, LIST_NOTES, x);

    outline = next_stage(edit);
    lost.notes += remove_notes_on_lost_arcs(outline, graph);
    JsonArray holders = name_holders(edit);
    for (int i = 0; i < holders.count; i++) {
        remove_name(outline, &holders.items[i], x);
    }
    Pieces pieces = pieces_of(edit, list_json(edit->root, LIST_VARIABLES));
    pieces.list.items[x].text = NULL;
    pieces_write(&pieces);

    next_stage(edit);
    follow_names(edit); /* Another variable may have been waiting for the name. */
    return lost;
}
