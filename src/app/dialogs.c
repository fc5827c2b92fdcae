/* Opening and closing dialogs, and the keys that work in them. */
#include "app/session.h"

#include "app/studying.h"
#include "base/platform.h"
#include "view/editor/bindings.h"

void close_dialog(App *app) {
    stop_export(app);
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

static bool lists_editor_keys(const App *app) {
    return app->view.dialog.kind == DIALOG_KEYS && app->view.form;
}

static const Binding *bindings_in_force(const App *app) {
    return lists_editor_keys(app) ? EDITOR_BINDINGS : BINDINGS;
}

/* Someone who reads of a key in the list expects it to work at once. */
static void pass_key_on(App *app, Key key) {
    const Binding *binding = binding_in(bindings_in_force(app), key);
    if (binding) {
        close_dialog(app);
        app_perform(app, binding->action);
    }
}

static void close_on_enter(App *app, Key key) {
    if (key == KEY_ENTER) {
        close_dialog(app);
    } else {
        pass_key_on(app, key);
    }
}

static void reload_on_enter(App *app, Key key) {
    if (key == KEY_ENTER) {
        reload(app);
    } else {
        pass_key_on(app, key);
    }
}

static void choose_binding(App *app, int index) {
    close_dialog(app);
    app_perform(app, (app->view.form ? EDITOR_BINDINGS : BINDINGS)[index].action);
}

static void open_choice(App *app, int index) {
    const Choices *choices = &app->view.dialog.choices;
    if (index < choices->count) {
        (choices->items[index].is_bundled ? open_bundled : app_open)(app,
                                                                     choices->items[index].source);
    }
}

static void highlight_in_list(App *app, int index) {
    Dialog *dialog = &app->view.dialog;
    dialog->highlighted = clamp_int(index, 0, dialog->choices.count - 1);
    dialog->top = clamp_int(dialog->top, max_int(0, dialog->highlighted - BROWSER_ROWS + 1),
                            dialog->highlighted);
    make_thumbnails(app);
}

static bool sets_up_a_search(const Binding *binding) {
    return binding->group == GROUP_SEARCH || binding->action.command == COMMAND_ALGORITHM ||
           binding->action.command == COMMAND_MERGE;
}

/* How a kind of dialog behaves. Whatever it has no use for is left out. */
typedef struct {
    void (*key)(App *app, Key key);         /* Given each key that no command takes. */
    void (*control)(App *app, int control); /* For COMMAND_IN_DIALOG. */
    void (*choose)(App *app, int index);    /* For COMMAND_CHOOSE. */
    void (*highlight)(App *app, int index); /* For COMMAND_HIGHLIGHT. */
    bool (*shows)(const Binding *binding);  /* Other commands that it has controls for. */
    bool keeps_keys;                        /* It takes typing, or needs an answer. */
    Command opened_by;                      /* The same key closes it. */
} Behaviour;

static const Behaviour BEHAVIOURS[DIALOG_KIND_COUNT] = {
    [DIALOG_LESSONS] = {.key = picker_key,
                        .control = picker_control,
                        .choose = open_choice,
                        .highlight = highlight_in_list,
                        .opened_by = COMMAND_LESSONS},
    [DIALOG_EXERCISES] = {.key = exercises_key,
                          .control = exercises_control,
                          .highlight = choose_level,
                          .keeps_keys = true,
                          .opened_by = COMMAND_EXERCISES},
    [DIALOG_PROGRESS] = {.key = progress_key, .control = progress_control, .keeps_keys = true},
    [DIALOG_FILES] = {.key = browser_key,
                      .choose = open_choice,
                      .highlight = highlight_in_list,
                      .keeps_keys = true},
    [DIALOG_KEYS] = {.key = pass_key_on, .choose = choose_binding, .opened_by = COMMAND_HELP},
    [DIALOG_OPTIONS] = {.key = pass_key_on, .opened_by = COMMAND_OPTIONS},
    [DIALOG_SEARCH] = {.key = close_on_enter,
                       .shows = sets_up_a_search,
                       .opened_by = COMMAND_SEARCH_OPTIONS},
    [DIALOG_ERROR] = {.key = reload_on_enter},
    [DIALOG_REFUSAL] = {.key = close_on_enter},
    [DIALOG_STARTERS] = {.key = starters_key, .highlight = choose_starter, .keeps_keys = true},
    [DIALOG_SAVE] = {.key = saving_key,
                     .choose = choose_for_saving,
                     .highlight = highlight_in_list,
                     .keeps_keys = true},
    [DIALOG_EXPORT] = {.key = export_key,
                       .control = export_control,
                       .keeps_keys = true,
                       .opened_by = COMMAND_EXPORT},
    [DIALOG_WAITING] = {.keeps_keys = true},
    [DIALOG_QUESTION] = {.key = question_key, .keeps_keys = true},
};

static const Behaviour *behaviour(const App *app) {
    return &BEHAVIOURS[app->view.dialog.kind];
}

static void handle(App *app, void (*handler)(App *, int), int argument) {
    if (handler) {
        handler(app, argument);
        touch(app);
    }
}

void highlight_choice(App *app, int index) {
    handle(app, behaviour(app)->highlight, index);
}

void choose(App *app, int index) {
    handle(app, behaviour(app)->choose, index);
}

/* Whether a command is carried out with the dialog left open. */
static bool works_in_dialog(const App *app, const Binding *binding) {
    const Behaviour *dialog = behaviour(app);
    Command command = (Command)binding->action.command;
    if (lists_editor_keys(app)) {
        return command == COMMAND_CLOSE;
    }
    return command == COMMAND_CLOSE || command == COMMAND_QUIT || command == COMMAND_SCALE ||
           (dialog->shows && dialog->shows(binding)) ||
           (!dialog->keeps_keys &&
            (binding->group == GROUP_DISPLAY || binding->group == GROUP_LESSONS));
}

void dialog_key(App *app, Key key) {
    const Binding *binding = binding_in(bindings_in_force(app), key);
    if (binding && binding->action.command == (int)behaviour(app)->opened_by) {
        close_dialog(app);
    } else if (binding && works_in_dialog(app, binding)) {
        app_perform(app, binding->action);
    } else if (behaviour(app)->key) {
        behaviour(app)->key(app, key);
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
    case COMMAND_EXERCISES:
        open_exercises(app);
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
    case COMMAND_EXPORT:
        open_export(app);
        return true;
    case COMMAND_SEARCH_OPTIONS:
        open_dialog(app, DIALOG_SEARCH);
        return true;
    case COMMAND_CLOSE:
        close_front(app);
        return true;
    case COMMAND_IN_DIALOG:
        handle(app, behaviour(app)->control, argument);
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
