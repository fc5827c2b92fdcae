#include "app/dialogs/dialog.h"

#include "base/text.h"

#include <string.h>

void close_dialog(App *app) {
    if (app->dialog.on_close) {
        app->dialog.on_close(app);
    }
    for (int i = 0; i < DIALOG_ENTRIES; i++) {
        text_box_free(&app->dialog.entries[i]);
    }
    arena_destroy(app->dialog.arena);
    app->dialog = (DialogMemory){0};
    app->view.dialog = (Dialog){.kind = DIALOG_NONE};
    app->mouse.press = (Press){0};
    invalidate(app);
}

void open_dialog(App *app, DialogKind kind) {
    close_dialog(app);
    app->dialog.arena = arena_create();
    app->view.dialog.kind = kind;
    app->view.playing = false;
}

void fill_entry(App *app, int entry, const char *text) {
    text_box_fill(&app->dialog.entries[entry], text, STYLE_LINE);
    app->view.dialog.entries[entry] = &app->dialog.entries[entry].field;
}

const char *entry_text(const App *app, int entry) {
    return app->dialog.entries[entry].field.text;
}

void focus_entry(App *app, int entry) {
    app->view.dialog.entry = entry;
    text_box_select_all(&app->dialog.entries[entry]);
}

TypingResult type_in_entry(App *app, Key key) {
    return text_box_key(&app->dialog.entries[app->view.dialog.entry], key, NULL, app->clipboard);
}

bool read_entry(App *app, int entry, int64_t least, int64_t most, int64_t *number,
                const char *advice) {
    const char *text = entry_text(app, entry);
    text = text_tidy(app->dialog.arena, text, strlen(text));
    bool is_valid =
        text_to_integer(text, number) == NUMERAL_INTEGER && *number >= least && *number <= most;
    if (!is_valid) {
        focus_entry(app, entry);
        app->view.dialog.notice = advice;
    }
    return is_valid;
}

void ask_question(App *app, const QuestionDialog *dialog, const char *format, ...) {
    Arena *scratch = arena_create(); /* The arguments may belong to the dialog that closes. */
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vprintf(scratch, format, arguments);
    va_end(arguments);
    open_dialog(app, DIALOG_QUESTION);
    app->view.dialog.question = &dialog->question;
    app->view.dialog.notice = utf8_printable(app->dialog.arena, text);
    arena_destroy(scratch);
}

void answer_question(App *app, int index) {
    const QuestionDialog *dialog =
        (const QuestionDialog *)app->view.dialog.question; /* It is the first member. */
    if (dialog) {
        dialog->outcomes[index](app);
    }
}

void question_key(App *app, Key key) {
    for (int i = 0; i < MAX_ANSWERS && app->view.dialog.question->answers[i].label; i++) {
        if (app->view.dialog.question->answers[i].key == key_folded(key)) {
            answer_question(app, i);
            return;
        }
    }
}
