/* Opening and closing dialogs, and the keys that work in them. */
#include "app/session.h"

#include "base/platform.h"
#include "view/editor/bindings.h"

void close_dialog(App *app) {
    for (int i = 0; i < app->shelf.count; i++) {
        diagram_destroy(app->shelf.items[i].thumbnail);
        lesson_free(app->shelf.items[i].lesson);
    }
    for (int i = 0; i < DIALOG_ENTRIES; i++) {
        text_box_free(&app->entries[i]);
    }
    put_back_found_work(app);
    arena_destroy(app->dialog_arena);
    app->dialog_arena = NULL;
    app->shelf.count = app->shelf.capacity = 0;
    app->listing = (Choices){0};
    app->failed_path = app->work.target = NULL;
    app->view.dialog = (Dialog){.kind = DIALOG_NONE};
    app->press = (Press){0};
    touch(app);
}

void open_dialog(App *app, DialogKind kind) {
    close_dialog(app);
    app->dialog_arena = arena_create();
    app->view.dialog.kind = kind;
    app->view.playing = false;
}

void highlight_choice(App *app, int index) {
    Dialog *dialog = &app->view.dialog;
    if (dialog->kind == DIALOG_STARTERS) {
        choose_starter(app, index);
        touch(app);
        return;
    }
    dialog->highlighted = clamp_int(index, 0, dialog->choices.count - 1);
    dialog->top = clamp_int(dialog->top, max_int(0, dialog->highlighted - BROWSER_ROWS + 1),
                            dialog->highlighted);
    make_thumbnails(app);
    touch(app);
}

void choose(App *app, int index) {
    const Dialog *dialog = &app->view.dialog;
    if (dialog->kind == DIALOG_KEYS) {
        close_dialog(app);
        app_perform(app, (app->view.form ? EDITOR_BINDINGS : BINDINGS)[index].action);
    } else if (dialog->kind == DIALOG_SAVE) {
        choose_for_saving(app, index);
    } else if (index < dialog->choices.count && dialog->choices.items[index].is_bundled) {
        open_bundled(app, dialog->choices.items[index].source);
    } else if (index < dialog->choices.count) {
        app_open(app, dialog->choices.items[index].source);
    }
}

/* These take typing, or need an answer. */
static bool keeps_keys(DialogKind dialog) {
    return dialog == DIALOG_FILES || dialog == DIALOG_SAVE || dialog == DIALOG_STARTERS ||
           dialog == DIALOG_QUESTION;
}

static bool works_in(DialogKind dialog, const Binding *binding) {
    Command command = (Command)binding->action.command;
    if (dialog == DIALOG_SEARCH && (binding->group == GROUP_SEARCH ||
                                    command == COMMAND_ALGORITHM || command == COMMAND_MERGE)) {
        return true;
    }
    return command == COMMAND_CLOSE || command == COMMAND_QUIT || command == COMMAND_SCALE ||
           (!keeps_keys(dialog) &&
            (binding->group == GROUP_DISPLAY || binding->group == GROUP_LESSONS));
}

void dialog_key(App *app, Key key) {
    static const Command opened_by[DIALOG_KIND_COUNT] = {
        [DIALOG_LESSONS] = COMMAND_LESSONS, [DIALOG_KEYS] = COMMAND_HELP,
        [DIALOG_OPTIONS] = COMMAND_OPTIONS, [DIALOG_SEARCH] = COMMAND_SEARCH_OPTIONS,
        [DIALOG_ERROR] = COMMAND_NONE,      [DIALOG_REFUSAL] = COMMAND_NONE};
    DialogKind kind = app->view.dialog.kind;
    bool lists_editor_keys = kind == DIALOG_KEYS && app->view.form;
    const Binding *binding = binding_in(lists_editor_keys ? EDITOR_BINDINGS : BINDINGS, key);
    bool accepts = key == KEY_ENTER && (kind == DIALOG_REFUSAL || kind == DIALOG_SEARCH);
    if (accepts || (binding && binding->action.command == (int)opened_by[kind])) {
        close_dialog(app);
    } else if (binding && works_in(kind, binding) &&
               (!lists_editor_keys || binding->action.command == COMMAND_CLOSE)) {
        app_perform(app, binding->action);
    } else if (kind == DIALOG_FILES) {
        browser_key(app, key);
    } else if (kind == DIALOG_SAVE) {
        saving_key(app, key);
    } else if (kind == DIALOG_STARTERS) {
        starters_key(app, key);
    } else if (kind == DIALOG_QUESTION) {
        question_key(app, key);
    } else if (kind == DIALOG_LESSONS) {
        picker_key(app, key);
    } else if (kind == DIALOG_ERROR && key == KEY_ENTER) {
        reload(app);
    } else if (binding) {
        /* Someone who reads of a key in the list expects it to work at once. */
        close_dialog(app);
        app_perform(app, binding->action);
    }
}

bool perform_on_dialog(App *app, Command command, int argument) {
    switch (command) {
    case COMMAND_LESSONS:
        open_picker(app);
        return true;
    case COMMAND_NEXT_LESSON:
        open_next_lesson(app);
        return true;
    case COMMAND_BROWSE:
        open_browser(app, NULL);
        return true;
    case COMMAND_FOLDER_HOME:
        browse(app, platform_home());
        return true;
    case COMMAND_FOLDER_UP:
        browse_up(app);
        return true;
    case COMMAND_RELOAD:
        reload(app);
        return true;
    case COMMAND_HELP:
    case COMMAND_OPTIONS:
        open_dialog(app, command == COMMAND_HELP ? DIALOG_KEYS : DIALOG_OPTIONS);
        return true;
    case COMMAND_SEARCH_OPTIONS:
        open_dialog(app, DIALOG_SEARCH);
        return true;
    case COMMAND_CLOSE:
        close_front(app);
        return true;
    case COMMAND_CHOOSE:
        choose(app, argument);
        return true;
    case COMMAND_HIGHLIGHT:
        highlight_choice(app, argument);
        return true;
    default:
        return false;
    }
}
