/* An array or object taken apart, so that items can come, go and move with their comments, and the
 * rest stay as the author laid it out. Pieces belong to their edit's arena. */
#pragma once

#include "document/edit.h"

typedef struct {
    const char *lead;  /* The white space and comments before it; NULL for a new item. */
    const char *text;  /* With its key. Set it to NULL to remove the item. */
    const char *trail; /* A comment that ends its line. */
} Piece;

typedef enum {
    FLOW_FIT,  /* One line for as long as that fits, and then an item a line. */
    FLOW_TALL, /* An item a line. */
    FLOW_FILL  /* As many to a line as fit. */
} Flow;

typedef struct {
    Edit *edit;
    const Json *container;
    Flow flow;
    const char *head; /* A comment that ends the line of the opening bracket. */
    ARRAY(Piece) list;
    const char *tail; /* What stands before the closing bracket. */
    bool last_comma;
    bool is_padded; /* On one line, whether there are spaces inside its brackets. */
    bool is_tall;
} Pieces;

Pieces pieces_of(Edit *edit, const Json *container);

void pieces_insert(Pieces *pieces, int index, const char *text);
void pieces_move(Pieces *pieces, int from, int to);

bool pieces_have_comments(const Pieces *pieces);

/* Adds the splice that puts them back. The comments above a removed item stay, since they may be
 * a heading for the next ones too. */
void pieces_write(const Pieces *pieces);
