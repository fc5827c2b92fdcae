#include "app/session.h"

#include "view/drive.h"
#include "view/practice/practice.h"

#include <math.h>

static const double ANIMATION_SECONDS = 0.28;
static const double TOOLTIP_SECONDS = 0.5;

App *app_create_empty(Measurer measurer, const char *settings_path) {
    Settings settings = settings_load(settings_path);
    App *app = ARENA_NEW(settings.arena, App, 1);
    app->mode = &LESSON_MODE;
    app->lineup = USUAL_LINEUP;
    app->measurer = measurer;
    app->settings = settings;
    app->view = (View){.width = 1440,
                       .height = 810,
                       .density = 1,
                       .preferences = settings.preferences,
                       .pointer = {-1, -1}};
    return app;
}

App *app_create(Measurer measurer, Lesson *lesson, Setup setup, const char *settings_path) {
    App *app = app_create_empty(measurer, settings_path);
    app_adopt(app, lesson, setup);
    return app;
}

void app_destroy(App *app) {
    close_dialog(app);
    keep_copy(app); /* Work that was not asked about is found again. */
    close_editor(app);
    close_practice(app);
    close_progress(app);
    close_lesson(app);
    recovery_close(app->work.recovery);
    document_free(app->work.document);
    arena_destroy(app->work.errand_arena);
    arena_destroy(app->waiting.held_arena);
    put_card_away(app);
    arena_destroy(app->frame);
    arena_destroy(app->settings.arena);
}

void app_use_clipboard(App *app, Clipboard clipboard) {
    app->clipboard = clipboard;
}

void app_use_exporter(App *app, Exporter exporter) {
    app->exporting.exporter = exporter;
}

void app_imported_with(App *app, ImportOptions options) {
    app->work.import = options;
}

void touch(App *app) {
    app->stale = app->unseen = true;
}

void app_resize(App *app, int width, int height, double density) {
    app->view.width = max_int(width, 1);
    app->view.height = max_int(height, 1);
    app->view.density = density;
    app->editor.reveals = true;
    touch(app);
}

void app_frame(App *app, Framing framing) {
    app->view.framing = framing;
    touch(app);
}

static void press_key(App *app, Key key) {
    app->view.show_tooltip = false;
    app->hovered_at = INFINITY;
    touch(app);
    if (app->view.blank) {
        app->view.blank = false;
    } else if (app->view.menu != MENU_NONE && key == KEY_ESCAPE) {
        app->view.menu = MENU_NONE;
    } else if (app->view.dialog.kind == DIALOG_KEYS && !app->view.form &&
               key_unshifted(key) == KEY_TAB) {
        app_perform(app, action(COMMAND_KEYS_PAGE, (app->view.keys_page + 1) % KEYS_PAGES));
    } else if (app->view.dialog.kind != DIALOG_NONE) {
        dialog_key(app, key);
    } else if (app->view.form) {
        editor_key(app, key);
    } else if (app->mode == &PRACTICE_MODE && binding_in(PRACTICE_BINDINGS, key)) {
        app_perform(app, binding_in(PRACTICE_BINDINGS, key)->action);
    } else if (key == KEY_ENTER && (app->view.marked != NONE || app->view.marked_arc != NONE) &&
               !app->view.comparison) {
        app_perform(app, action(COMMAND_DECIDE, 0));
    } else if (binding_for_key(key)) {
        app_perform(app, binding_for_key(key)->action);
    }
}

static void act_on(App *app, Input input) {
    if (input.kind == INPUT_KEY) {
        press_key(app, input.key);
    } else if (input.kind == INPUT_DROP) {
        app->view.blank = false;
        app->view.menu = MENU_NONE;
        touch(app);
        app_open(app, input.path);
    } else if (input.kind == INPUT_QUIT) {
        app_perform(app, action(COMMAND_QUIT, 0));
    } else {
        mouse_input(app, input);
    }
}

static void catch_up(App *app) {
    for (Input input; next_input(app, &input);) {
        act_on(app, input);
    }
}

void app_input(App *app, Input input) {
    hold_input(app, input);
    if (!app->waiting.attending) {
        catch_up(app);
    }
}

bool app_holds_input(const App *app) {
    return app->waiting.held.count > 0;
}

double app_tick(App *app, double now) {
    View *view = &app->view;
    app->now = now;
    play_if_due(app);
    double wake = tend_export(app) ? now : tend_work(app);
    catch_up(app);
    if (view->progress < 1) {
        double seconds = view->playing
                             ? fmin(ANIMATION_SECONDS, 0.8 / SPEEDS[view->preferences.speed])
                             : ANIMATION_SECONDS;
        view->progress = fmin(1, (app->now - app->stepped_at) / seconds);
        touch(app);
        return 0;
    }
    wake = view->playing ? fmin(wake, app->next_play_at) : wake;
    if (!view->show_tooltip && view->hover.command != COMMAND_CANVAS && view->pointer.x >= 0) {
        if (now >= app->hovered_at + TOOLTIP_SECONDS) {
            view->show_tooltip = true;
            touch(app);
        } else {
            wake = fmin(wake, app->hovered_at + TOOLTIP_SECONDS);
        }
    }
    return fmax(0, wake - now);
}

Screen current_screen(const App *app) {
    return app->mode->screen(&app->view);
}

bool arrange_cards(App *app) {
    bool placed = app->mode->arrange(app, begin_layout(app));
    end_wait(app);
    return placed;
}

const Scene *current_scene(App *app) {
    if (app->stale) {
        check_if_due(app);
        if (arrange_cards(app)) {
            app->view.camera = (Camera){.zoom = 1};
        }
        update_ladder(app);
        note_if_finished(app);
        app->view.unsaved = has_unsaved_work(app);
        arena_destroy(app->frame);
        app->frame = arena_create();
        app->scene = view_draw(&app->view, app->measurer, app->frame);
        app->stale = false;
        keep_field_scroll(app);
    }
    return app->scene;
}

bool app_needs_paint(const App *app) {
    return app->unseen;
}

const Scene *app_scene(App *app) {
    update_hover(app); /* What is under a pointer at rest changes with the scene. */
    const Scene *scene = current_scene(app);
    app->unseen = false;
    put_card_away(app);
    return scene;
}

const View *app_view(const App *app) {
    return &app->view;
}

const char *app_title(const App *app, Arena *arena) {
    return arena_printf(arena, "%s%s – %s – Arcstep", has_unsaved_work(app) ? "• " : "",
                        app->lesson->title, app->mode->describe(app, arena));
}

Cursor app_cursor(const App *app) {
    Action hover = app->view.hover;
    bool is_background = hover.command == COMMAND_CANVAS || hover.command == COMMAND_TREE;
    if (is_reply(app, hover)) {
        return CURSOR_HAND;
    }
    if ((app->press.dragged && is_background) || hover.command == COMMAND_VARIABLE) {
        return CURSOR_MOVE;
    }
    if (hover.command == COMMAND_FIELD || hover.command == COMMAND_ENTRY) {
        return CURSOR_TEXT;
    }
    bool inert = hover.command == COMMAND_NONE || (app->round && hover.command == COMMAND_VALUE) ||
                 is_background ||
                 (hover.command == COMMAND_ARC && !is_pickable(&app->view, hover.argument)) ||
                 action_equals(hover, action(COMMAND_MENU, MENU_NONE)) ||
                 action_equals(hover, action(COMMAND_CLOSE, 1));
    return inert ? CURSOR_ARROW : CURSOR_HAND;
}

bool app_has_quit(const App *app) {
    return app->quit;
}
