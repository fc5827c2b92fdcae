/* The Edit mode: entering and leaving it, and its commands. Its run is only a first moment, for the
 * graph to be drawn from. */
#include "app/session.h"

#include "base/utf8.h"
#include "view/editor/desk.h"

#include <stdio.h>

void editor_notice(App *app, const char *format, ...) {
    Editor *editor = &app->editor;
    Arena *scratch = arena_create();
    va_list arguments;
    va_start(arguments, format);
    const char *text = utf8_printable(scratch, arena_vprintf(scratch, format, arguments));
    va_end(arguments);
    int end = 0;
    while (text[end] && cluster_after(text, end) < (int)sizeof editor->notice) {
        end = cluster_after(text, end);
    }
    snprintf(editor->notice, sizeof editor->notice, "%.*s", end, text);
    editor->form.notice = editor->notice;
    arena_destroy(scratch);
    touch(app);
}

void close_editor(App *app) {
    Editor *editor = &app->editor;
    if (!app->view.form) {
        return;
    }
    text_box_free(&editor->box);
    text_box_free(&editor->original);
    arena_destroy(editor->fault_arena);
    arena_destroy(editor->ticks_arena);
    /* The place in the form is kept for coming back to. */
    EditorForm place = {.focus = editor->form.focus, .show_labels = editor->form.show_labels};
    *editor = (Editor){.form = place};
    app->view.form = NULL;
    app->mode = &LESSON_MODE;
}

static void step_through(App *app) {
    finish_typing(app);
    check_now(app);
    if (app->editor.form.unchecked) {
        return;
    }
    if (app->editor.form.fault) {
        go_to_fault(app);
        editor_notice(app, "Put this right before stepping through");
        return;
    }
    Bookmark bookmark = app->editor.bookmark;
    close_editor(app);
    start_run(app, bookmark.setup);
    app_go(app, app->playback->log.count == bookmark.event_count ? bookmark.step : 0);
}

static void show_sheet(App *app, Sheet sheet) {
    static const Part firsts[] = {PART_VARIABLES, PART_WORDS, PART_NOTES};
    if (sheet_of(app->editor.form.focus.part) == sheet) {
        show_cells(app, NONE);
    } else {
        focus_on(app, (Spot){firsts[sheet], 0, 0}, ARRIVE_AT_END);
    }
}

static bool perform_on_form(App *app, Command command, int argument) {
    EditorForm *form = &app->editor.form;
    switch (command) {
    case COMMAND_ADD:
        add_row(app, (Addition)argument);
        return true;
    case COMMAND_MOVE_ROW:
        move_row(app, argument);
        return true;
    case COMMAND_DELETE_ROW:
        delete_row(app);
        return true;
    case COMMAND_UNDO:
    case COMMAND_REDO:
        undo_edit(app, command == COMMAND_REDO);
        return true;
    case COMMAND_SHEET:
        show_sheet(app, (Sheet)argument);
        return true;
    case COMMAND_LABELS:
        finish_typing(app);
        form->show_labels = !form->show_labels;
        focus_on(app, form->focus, ARRIVE_AT_END);
        return true;
    case COMMAND_CELLS:
        show_cells(app, argument);
        return true;
    case COMMAND_TICK:
        tick_cell(app, argument);
        return true;
    case COMMAND_TICK_ALL:
        tick_all_cells(app, argument);
        return true;
    case COMMAND_GO_TO_FAULT:
        go_to_fault(app);
        return true;
    case COMMAND_REMOVE_KEY:
        remove_faulty_key(app);
        return true;
    default:
        return false;
    }
}

/* A dialog can still ask for what needs a run, or the whole screen. */
static bool is_idle(Action action) {
    const Binding *binding = binding_for_action(action);
    bool is_shared =
        binding && (binding->group == GROUP_LESSONS || action.command == COMMAND_FIT ||
                    action.command == COMMAND_SCALE || action.command == COMMAND_THEME);
    return binding && !is_shared;
}

static bool perform(App *app, Action action) {
    Command command = (Command)action.command;
    bool closes = command == COMMAND_CLOSE && app->view.dialog.kind == DIALOG_NONE;
    if (closes && app->editor.form.ticks) {
        show_cells(app, NONE);
    } else if (closes || (command == COMMAND_EDIT && app->view.dialog.kind == DIALOG_NONE)) {
        step_through(app);
    } else if (command == COMMAND_BOARD) {
        app->view.on_board = app->lesson->board && !app->view.on_board;
    } else if (command == COMMAND_VARIABLE || command == COMMAND_VALUE ||
               command == COMMAND_CONSTRAINT) {
        focus_on_part(app, action);
    } else {
        return perform_on_form(app, command, action.argument) || is_idle(action);
    }
    return true;
}

static bool arrange(App *app, Patience patience) {
    settle_scrolling(app);
    Rect room = editor_screen(&app->view).graph_room;
    return !app->view.on_board && !is_too_large_to_preview(&app->view) &&
           diagram_arrange(app->diagram, (Size){room.width, room.height}, patience);
}

static int no_step(const App *app) {
    (void)app;
    return 0;
}

static void stay(App *app, int step) {
    (void)step;
    playback_seek(app->playback, 0);
}

static const char *describe(const App *app, Arena *arena) {
    (void)app;
    return arena_strdup(arena, "Edit");
}

static const Mode EDIT_MODE = {.current_step = no_step,
                               .last_step = no_step,
                               .go = stay,
                               .screen = editor_screen,
                               .arrange = arrange,
                               .describe = describe,
                               .perform = perform};

static bool has_labels(const Problem *problem) {
    bool found = false;
    for (int x = 0; x < problem->variables.count; x++) {
        found |= problem->variables.items[x].label != NULL;
    }
    for (int c = 0; c < problem->constraints.count; c++) {
        found |= problem->constraints.items[c].label != NULL;
    }
    return found;
}

static void open_form(App *app, Bookmark bookmark, bool has_graph) {
    Editor *editor = &app->editor;
    close_comparison(app);
    close_practice(app);
    app->view.growth = NULL;
    app->view.playing = app->view.presenting = false;
    app->view.form = &editor->form;
    app->mode = &EDIT_MODE;
    editor->bookmark = bookmark;
    editor->form.document = app->work.document;
    editor->form.typed = &editor->box.field;
    editor->form.has_graph = has_graph;
    editor->form.unchecked = true;
    /* The first name is there to be typed over; a place that is come back to is not. */
    focus_on(app, editor->form.focus,
             spot_number(editor->form.focus) == 0 ? ARRIVE_SELECTING : ARRIVE_AT_END);
    check_now(app);
    if (editor->form.fault || editor->form.unchecked) {
        start_run(app, (Setup){.algorithm = &AC3, .grain = GRAIN_COUNT});
    }
    if (editor->form.fault) {
        go_to_fault(app);
    }
    editor->form.show_labels |= editor->form.has_graph && has_labels(&app->lesson->problem);
}

void enter_editor(App *app) {
    close_dialog(app);
    if (!app->view.form && open_document(app)) {
        int step = app->comparison ? 0 : app_step(app);
        open_form(app, (Bookmark){app->setup, step, app->playback->log.count}, true);
    }
}

void begin_document(App *app, Document *document) {
    close_dialog(app);
    forget_work(app);
    app->work.document = document;
    open_form(app, (Bookmark){.setup.grain = GRAIN_COUNT}, false);
}
