/* Opening and closing a dialog, its text fields and input, and dialogs that ask a question. What a
 * dialog holds belongs to the app's dialog arena. */
#pragma once

#include "app/app_state.h"

void open_dialog(App *app, DialogKind kind); /* Closes any other first. */
void close_dialog(App *app);

void fill_entry(App *app, int entry, const char *text);
const char *entry_text(const App *app, int entry);
void focus_entry(App *app, int entry);
TypingResult type_in_entry(App *app, Key key);

/* Reads a whole number between the limits. Otherwise it focuses the entry, and shows the advice. */
bool read_entry(App *app, int entry, int64_t least, int64_t most, int64_t *number,
                const char *advice);

/* A question, and what each answer does. Enter is always the safe answer, and Esc changes nothing.
 */
typedef struct {
    Question question;
    void (*outcomes[MAX_ANSWERS])(App *app);
} QuestionDialog;

void ask_question(App *app, const QuestionDialog *dialog, const char *format, ...)
    PRINTF_LIKE(3, 4);
void answer_question(App *app, int index);
void question_key(App *app, Key key);

/* Returns the binding that the caller is then to carry out, or NULL. */
const Binding *dialog_key(App *app, Key key);

/* Ignores a command that neither opens a dialog nor works in one. */
void perform_on_dialog(App *app, Command command, int argument);

/* The table whose keys work in the dialog. The list of keys shows this table. */
const Binding *bindings_in_force(const App *app);
