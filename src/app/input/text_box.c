#include "app/input/text_box.h"

#include "base/number.h"
#include "base/string_builder.h"
#include "base/text.h"

/* The text may be the box's own, so the old arena is freed last. */
static void set_text(TextBox *box, const char *text) {
    Arena *old = box->arena;
    box->arena = arena_create();
    box->field.text = arena_strdup(box->arena, text);
    arena_destroy(old);
}

void text_box_fill(TextBox *box, const char *text, FieldStyle style) {
    set_text(box, text);
    int end = (int)strlen(box->field.text);
    box->field = (TextField){box->field.text, end, end, 0, style};
}

void text_box_free(TextBox *box) {
    arena_destroy(box->arena);
    *box = (TextBox){0};
}

void text_box_select_all(TextBox *box) {
    box->field.anchor = 0;
    box->field.caret = (int)strlen(box->field.text);
}

static void add_cleaned(Builder *result, const char *text, bool is_prose) {
    while (*text) {
        const char *start = text;
        int32_t character = utf8_next(&text);
        bool breaks = character == '\n' || (character == '\r' && *text != '\n');
        if (breaks && is_prose) {
            builder_add(result, "\n");
        } else if (character == '\t' || (breaks && *text)) {
            builder_add(result, " ");
        } else if (!text_is_control(character)) {
            builder_add_bytes(result, start, (size_t)(text - start));
        }
    }
}

static TypingResult replace(TextBox *box, TextSpan span, const char *text) {
    TextField *field = &box->field;
    Builder result = {.arena = arena_create()};
    builder_add_bytes(&result, field->text, (size_t)span.start);
    add_cleaned(&result, text, field_wraps(field));
    int caret = (int)result.length;
    builder_add(&result, field->text + span.end);
    bool fits = result.length <= MAX_TYPED_BYTES || result.length <= strlen(field->text);
    bool changed = fits && strcmp(builder_text(&result), field->text) != 0;
    if (fits) {
        set_text(box, builder_text(&result));
        /* The next character may have joined the typed one, as an accent does. */
        field->caret = field->anchor =
            caret == 0 ? 0 : cluster_after(field->text, cluster_before(field->text, caret));
    }
    arena_destroy(result.arena);
    return changed ? TYPING_CHANGED : TYPING_MOVED;
}

TypingResult text_box_insert(TextBox *box, const char *text) {
    return replace(box, field_selection(&box->field), text);
}

static int vertical_target(const FieldLayout *layout, int direction) {
    if (!layout) {
        return NONE;
    }
    int line = field_line_of(layout, layout->field.caret);
    bool leaves = line + direction < 0 || line + direction >= layout->lines.count;
    return leaves ? NONE
                  : field_offset_in(layout, line + direction,
                                    field_x(layout, line, layout->field.caret));
}

/* Where a key takes the caret, or NONE. */
static int target_of(const TextField *field, Key key, const FieldLayout *layout) {
    TextSpan whole = {0, (int)strlen(field->text)};
    TextSpan line = layout ? layout->lines.items[field_line_of(layout, field->caret)] : whole;
    switch (key) {
    case KEY_LEFT:
        return cluster_before(field->text, field->caret);
    case KEY_RIGHT:
        return cluster_after(field->text, field->caret);
    case KEY_CONTROL + KEY_LEFT:
        return word_before(field->text, field->caret);
    case KEY_CONTROL + KEY_RIGHT:
        return word_after(field->text, field->caret);
    case KEY_HOME:
        return line.start;
    case KEY_END:
        return line.end;
    case KEY_CONTROL + KEY_HOME:
        return whole.start;
    case KEY_CONTROL + KEY_END:
        return whole.end;
    case KEY_UP:
    case KEY_DOWN:
        return vertical_target(layout, key == KEY_UP ? -1 : 1);
    default:
        return NONE;
    }
}

static TypingResult move(TextField *field, Key key, const FieldLayout *layout) {
    TextSpan selection = field_selection(field);
    int target = target_of(field, key_unshifted(key), layout);
    if (selection.start < selection.end && (key == KEY_LEFT || key == KEY_RIGHT)) {
        target = key == KEY_LEFT ? selection.start : selection.end;
    }
    if (target == NONE) {
        return TYPING_IGNORED;
    }
    field->caret = target;
    field->anchor = key == key_unshifted(key) ? target : field->anchor;
    return TYPING_MOVED;
}

/* Erases the selection, or else as far as `motion` would take the caret. */
static TypingResult erase(TextBox *box, Key motion, const FieldLayout *layout) {
    if (box->field.caret == box->field.anchor) {
        box->field.caret = target_of(&box->field, motion, layout);
    }
    return text_box_insert(box, "");
}

static TypingResult copy(TextBox *box, Clipboard clipboard, bool cuts) {
    TextSpan span = field_selection(&box->field);
    if (span.start == span.end || !clipboard.write) {
        return TYPING_MOVED;
    }
    clipboard.write(clipboard.context, arena_strndup(box->arena, box->field.text + span.start,
                                                     (size_t)(span.end - span.start)));
    return cuts ? text_box_insert(box, "") : TYPING_MOVED;
}

static TypingResult paste(TextBox *box, Clipboard clipboard) {
    const char *text = clipboard.read ? clipboard.read(clipboard.context, box->arena) : "";
    return *text ? text_box_insert(box, text) : TYPING_MOVED;
}

TypingResult text_box_key(TextBox *box, Key key, const FieldLayout *layout, Clipboard clipboard) {
    if (key >= ' ' && key < KEY_LEFT) {
        return text_box_insert(box, utf8_encode(box->arena, key));
    }
    switch (key_unshifted(key)) {
    case KEY_BACKSPACE:
    case KEY_CONTROL + KEY_BACKSPACE:
        return erase(box, key_unshifted(key) - KEY_BACKSPACE + KEY_LEFT, layout);
    case KEY_DELETE:
    case KEY_CONTROL + KEY_DELETE:
        return erase(box, key_unshifted(key) - KEY_DELETE + KEY_RIGHT, layout);
    case KEY_CONTROL + 'a':
        text_box_select_all(box);
        return TYPING_MOVED;
    case KEY_CONTROL + 'c':
    case KEY_CONTROL + 'x':
        return copy(box, clipboard, key_unshifted(key) == KEY_CONTROL + 'x');
    case KEY_CONTROL + 'v':
        return paste(box, clipboard);
    default:
        return move(&box->field, key, layout);
    }
}

void text_box_click(TextBox *box, int offset, int clicks, bool extends) {
    TextField *field = &box->field;
    if (clicks >= 3) {
        text_box_select_all(box);
    } else if (clicks == 2) {
        TextSpan word = word_at(field->text, offset);
        field->anchor = word.start;
        field->caret = word.end;
    } else {
        field->caret = offset;
        field->anchor = extends ? field->anchor : offset;
    }
}
