/* Checks the document as it changes, and shows each version of it that works. */
#include "app/session.h"

#include <math.h>
#include <string.h>

/* A heavy document is checked when typing pauses, and not after each key. */
enum { HEAVY_BYTES = 40 * 1000, HEAVY_VARIABLES = 24, HEAVY_EDGES = 60, HEAVY_VALUES = 2000 };
static const double PAUSE_SECONDS = 0.35;
static const double KEEP_SECONDS = 1;

/* Placing a card writes every card's position, which for more than this would take too long. */
enum { MAX_PLACED = 200 };

bool is_heavy(const App *app) {
    const Problem *problem = &app->lesson->problem;
    return strnlen(document_text(app->work.document), HEAVY_BYTES) == HEAVY_BYTES ||
           problem->variables.count > HEAVY_VARIABLES || problem->edges.count > HEAVY_EDGES ||
           problem->value_count > HEAVY_VALUES;
}

void note_change(App *app) {
    Editor *editor = &app->editor;
    editor->form.unchecked = true;
    editor->form.notice = NULL;
    editor->dropped = false;
    editor->check_at = app->now + (is_heavy(app) ? PAUSE_SECONDS : 0);
    if (!app->work.keeps) {
        app->work.keeps = true;
        app->work.keep_at = app->now + KEEP_SECONDS;
    }
    touch(app);
}

static void show_version(App *app, Lesson *lesson) {
    Editor *editor = &app->editor;
    Setup *resumed = &editor->bookmark.setup;
    Setup plain = {.algorithm = &AC3, .grain = GRAIN_COUNT, .separate = resumed->separate};
    name_after_document(app, lesson);
    if (editor->form.has_graph) {
        *resumed = setup_after_edit(*resumed, app->lesson, lesson);
        replace_lesson(app, lesson, plain, editor->dropped);
    } else {
        editor->form.has_graph = true;
        install_lesson(app, lesson, plain);
    }
}

/* A heavy one is read as its file would be, so that the reading can be cancelled. Only the document
 * can tell which field a fault is in. */
Reading read_document(App *app, DocumentFault *fault, Arena *arena) {
    const Document *document = app->work.document;
    Lesson *lesson = NULL;
    if (is_heavy(app) && (!app->view.form || app->view.form->has_graph)) {
        const char *text = document_text(document);
        ImportOptions options = {.patience = begin_wait(app, "Checking", app->lesson->title)};
        Import unused;
        if (patience_lasts(options.patience, 0)) {
            lesson = import_parse(app->lesson->source, text, strlen(text), options, &unused,
                                  &fault->diagnostic);
        }
        if (!end_wait(app)) {
            lesson_free(lesson);
            return (Reading){.cancelled = true};
        }
    }
    return (Reading){.lesson = lesson ? lesson : document_check(document, fault, arena)};
}

void check_now(App *app) {
    Editor *editor = &app->editor;
    if (!editor->form.unchecked) {
        return;
    }
    store_box(app);
    arena_destroy(editor->fault_arena);
    editor->fault_arena = arena_create();
    Reading reading = read_document(app, &editor->fault, editor->fault_arena);
    editor->form.unchecked = reading.cancelled;
    editor->form.fault = reading.lesson || reading.cancelled ? NULL : &editor->fault;
    if (reading.lesson) {
        show_version(app, reading.lesson);
    } else if (reading.cancelled) {
        editor->check_at = INFINITY;
        editor_notice(app, "Not checked: that was cancelled");
    }
    touch(app);
}

/* What the mouse is holding must not be replaced under it. */
double check_if_due(App *app) {
    if (!app->view.form || !app->editor.form.unchecked || app->press.held) {
        return INFINITY;
    }
    if (app->now < app->editor.check_at) {
        return app->editor.check_at;
    }
    check_now(app);
    return INFINITY;
}

/* Positions only mean something beside each other, so all of them are written. */
void drop_card(App *app) {
    const EditorForm *form = &app->editor.form;
    int count = form_items(form, PART_VARIABLES);
    if (app->view.on_board || !app->diagram->moved) {
        return;
    }
    if (form->fault || form->unchecked || count != app->lesson->problem.variables.count ||
        count > MAX_PLACED) {
        editor_notice(app, form->fault ? "Positions are not written while there is a fault"
                                       : "Positions are not written for this lesson");
        return;
    }
    finish_typing(app);
    document_begin_group(app->work.document);
    for (int x = 0; x < count; x++) {
        Point centre = rect_centre(app->diagram->boxes[x]);
        document_set_position(app->work.document, x, round(centre.x), round(centre.y));
    }
    document_end_typing(app->work.document);
    document_end_group(app->work.document);
    note_change(app);
    app->editor.dropped = true;
}
