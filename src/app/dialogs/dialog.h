/* Opening and closing a dialog, its text fields, and dialogs that ask a question. What a dialog
 * holds belongs to the app's dialog arena. */
#pragma once

#include "app/app_state.h"

void open_dialog(App *app, DialogKind kind); /* Closes any other first. */
void close_dialog(App *app);

void fill_entry(App *app, int entry, const char *text);
void focus_entry(App *app, int entry);
TypingResult type_in_entry(App *app, Key key);

/* Returns false, and focuses the entry, unless it holds a whole number between the limits. */
bool read_entry(App *app, int entry, int64_t least, int64_t most, int64_t *number);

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
