/* The questions that stand between the user and losing work, and what each answer does.
 * Enter is always the safe answer, and Esc changes nothing. */
#include "app/session.h"

#include "base/utf8.h"

static void overwrite(App *app) {
    app->work.destination->write(app, app->work.target, true);
}

static void restore_found(App *app) {
    settle_found_work(app, true);
}

static void discard_found(App *app) {
    settle_found_work(app, false);
}

static const struct {
    Question question;
    void (*outcomes[MAX_ANSWERS])(App *app);
} ASKINGS[] = {
    [ASK_UNSAVED] =
        {{"Save your changes?",
          {{"Save", KEY_ENTER, "Enter"}, {"Don’t save", 'd', "D"}, {"Cancel", KEY_ESCAPE, "Esc"}}},
         {save, run_errand, close_dialog}},
    [ASK_REPLACE] = {{"Replace the file?",
                      {{"Choose another name", KEY_ENTER, "Enter"},
                       {"Replace", 'r', "R"},
                       {"Cancel", KEY_ESCAPE, "Esc"}}},
                     {choose_file, overwrite, close_dialog}},
    /* This one can come up in the middle of typing, so no letter answers it. */
    [ASK_CLASH] = {{"The file has changed",
                    {{"Keep my changes", KEY_ENTER, "Enter"},
                     {"Use the file’s version", KEY_CONTROL + 'r', "Ctrl R"}}},
                   {close_dialog, take_file_version}},
    [ASK_FAILED] = {{"Saving failed",
                     {{"Save elsewhere…", KEY_ENTER, "Enter"}, {"Cancel", KEY_ESCAPE, "Esc"}}},
                    {save_as, close_dialog}},
    [ASK_RECOVER] = {{"Unsaved work was found",
                      {{"Restore it", KEY_ENTER, "Enter"},
                       {"Discard it", KEY_DELETE, "Delete"},
                       {"Ask next time", KEY_ESCAPE, "Esc"}}},
                     {restore_found, discard_found, close_dialog}},
    [ASK_EXPORTED] = {{"Exported",
                       {{"Done", KEY_ENTER, "Enter"}, {"Export another…", KEY_F8, "F8"}}},
                      {close_dialog, open_export}},
    [ASK_EXPORT_FAILED] = {{"This could not be exported",
                            {{"Change the export…", KEY_ENTER, "Enter"},
                             {"Cancel", KEY_ESCAPE, "Esc"}}},
                           {open_export, close_dialog}},
};

void ask(App *app, Asking asking, const char *format, ...) {
    Arena *scratch = arena_create(); /* The arguments may belong to the dialog that closes. */
    va_list arguments;
    va_start(arguments, format);
    const char *text = arena_vprintf(scratch, format, arguments);
    va_end(arguments);
    open_dialog(app, DIALOG_QUESTION);
    app->view.dialog.question = &ASKINGS[asking].question;
    app->view.dialog.notice = utf8_printable(app->dialog_arena, text);
    arena_destroy(scratch);
}

void answer(App *app, int index) {
    for (int i = 0; i < COUNT_OF(ASKINGS); i++) {
        if (app->view.dialog.question == &ASKINGS[i].question) {
            ASKINGS[i].outcomes[index](app);
            return;
        }
    }
}

void question_key(App *app, Key key) {
    for (int i = 0; i < MAX_ANSWERS && app->view.dialog.question->answers[i].label; i++) {
        if (app->view.dialog.question->answers[i].key == key_folded(key)) {
            answer(app, i);
            return;
        }
    }
}
