/* What keys and clicks do to a text field. A text box owns its text: start one zeroed, and end it
 * with text_box_free. */
#pragma once

#include "app/input/clipboard.h"
#include "view/commands.h"
#include "view/fields/field.h"

/* Typing or pasting cannot make a text longer than this. */
enum { MAX_TYPED_BYTES = 100 * 1000 };

typedef struct {
    Arena *arena;
    TextField field;
} TextBox;

typedef enum { TYPING_IGNORED, TYPING_MOVED, TYPING_CHANGED } TypingResult;

/* Copies the text, and puts the caret at its end. */
void text_box_fill(TextBox *box, const char *text, FieldStyle style);
void text_box_free(TextBox *box);

void text_box_select_all(TextBox *box);

/* Replaces the selection. Control characters are dropped; so are new lines, except in prose. */
TypingResult text_box_insert(TextBox *box, const char *text);

/* `layout` is the box's field as it is on the screen if it wraps, and else NULL. A key that would
 * leave the field, such as ↓ on its last line, is ignored. */
TypingResult text_box_key(TextBox *box, Key key, const FieldLayout *layout, Clipboard clipboard);

/* One click places the caret, two select a word, and three everything. */
void text_box_click(TextBox *box, int offset, int clicks, bool extends);
