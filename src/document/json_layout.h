/* An array or object taken apart, so that items can come, go and move with their comments, and the
 * rest stay as the author laid it out. A layout belongs to its edit's arena. */
#pragma once

#include "document/json_edit.h"

typedef struct {
    const char *lead;  /* The white space and comments before it; NULL for a new item. */
    const char *text;  /* It includes the key. Set it to NULL to remove the item. */
    const char *trail; /* A comment that ends its line. */
} JsonItem;

typedef enum {
    FLOW_FIT,  /* One line for as long as that fits, and then an item a line. */
    FLOW_TALL, /* An item a line. */
    FLOW_FILL  /* As many to a line as fit. */
} ItemFlow;

typedef struct {
    Edit *edit;
    const Json *container;
    ItemFlow flow;
    const char *head; /* A comment that ends the line of the opening bracket. */
    ARRAY(JsonItem) list;
    const char *tail; /* What stands before the closing bracket. */
    bool last_comma;
    bool is_padded; /* On one line, whether there are spaces inside its brackets. */
    bool is_tall;
} JsonLayout;

JsonLayout layout_of(Edit *edit, const Json *container);

void layout_insert(JsonLayout *layout, int index, const char *text);
void layout_move(JsonLayout *layout, int from, int to);

bool layout_has_comments(const JsonLayout *layout);

/* Adds the splice that writes the items back. The comments above a removed item stay, since they
 * may be a heading for the next ones too. */
void layout_write(const JsonLayout *layout);
