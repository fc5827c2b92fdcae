/* The dialog for a new lesson. Its first choice is an empty one, and the rest are the starters. */
#include "app/dialogs/lesson_dialogs.h"

#include "app/dialogs/dialog.h"
#include "app/files/files.h"
#include "document/starter_lessons.h"

enum { SIZE_ENTRY, SEED_ENTRY };

static const Starter *chosen_starter(const App *app) {
    int index = app->view.dialog.highlighted;
    return index > 0 ? starter_of((StarterKind)(index - 1)) : NULL;
}

void choose_starter(App *app, int index) {
    Dialog *dialog = &app->view.dialog;
    dialog->highlighted = clamp_int(index, 0, STARTER_COUNT);
    dialog->notice = NULL;
    const Starter *starter = chosen_starter(app);
    fill_entry(app, SIZE_ENTRY,
               starter ? arena_printf(app->dialog.arena, "%d", starter->usual) : "");
    focus_entry(app, SIZE_ENTRY);
}

void open_starters(App *app) {
    open_dialog(app, DIALOG_STARTERS);
    DialogChoices *choices = &app->view.dialog.choices;
    ARRAY_PUSH(app->dialog.arena, choices,
               (DialogChoice){.title = "Empty", .summary = "Type in a problem of your own."});
    for (StarterKind kind = 0; kind < STARTER_COUNT; kind++) {
        ARRAY_PUSH(
            app->dialog.arena, choices,
            (DialogChoice){.title = starter_of(kind)->name, .summary = starter_of(kind)->summary});
    }
    fill_entry(app, SEED_ENTRY, "1");
    choose_starter(app, 0);
}

void confirm_starter(App *app) {
    const Starter *starter = chosen_starter(app);
    int64_t size = 0;
    int64_t seed = 0;
    if (starter) {
        const char *advice = arena_printf(app->dialog.arena, "Type a whole number from %d to %d.",
                                          starter->least, starter->most);
        if (!read_entry(app, SIZE_ENTRY, starter->least, starter->most, &size, advice) ||
            (starter->is_seeded && !read_entry(app, SEED_ENTRY, 0, INT64_MAX, &seed,
                                               "Type a whole number, 0 or more, as the seed."))) {
            return;
        }
    }
    int kind = starter ? app->view.dialog.highlighted - 1 : NONE;
    PendingAction pending = {PENDING_NEW, .starter = kind, .size = (int)size,
                             .seed = (uint64_t)seed};
    request_action(app, pending);
}

void starters_key(App *app, Key key) {
    const Dialog *dialog = &app->view.dialog;
    const Starter *starter = chosen_starter(app);
    if (key == KEY_ENTER) {
        confirm_starter(app);
    } else if (key == KEY_UP || key == KEY_DOWN) {
        choose_starter(app, dialog->highlighted + (key == KEY_UP ? -1 : 1));
    } else if (starter && key_unshifted(key) == KEY_TAB) {
        focus_entry(app,
                    starter->is_seeded && dialog->entry == SIZE_ENTRY ? SEED_ENTRY : SIZE_ENTRY);
    } else if (starter) {
        type_in_entry(app, key);
    }
}
