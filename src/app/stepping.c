/* Moving through the run. A step may hold several asides, such as a question and then its answer;
 * going forwards shows each before it leaves the step, so that a clicker needs only one button. */
#include "app/session.h"

#include "base/utf8.h"
#include "engine/search.h"

#include <math.h>

static int run_step(const App *app) {
    return playback_step_at(app->playback, app->view.grain, app->playback->state.position);
}

static int run_length(const App *app) {
    return playback_step_count(app->playback, app->view.grain);
}

static Page asides_of_step(const App *app) {
    const Asides *all = &app->view.asides;
    int step = run_step(app);
    Page here = {0};
    /* A lesson's notes tell of the usual order, and not of the user's. */
    for (int i = 0; i < all->count && (app->picks.count == 0 || step == 0); i++) {
        int its_step = playback_step_at(app->playback, app->view.grain, all->items[i].position);
        here.first += its_step < step;
        here.count += its_step == step;
    }
    return here;
}

/* The one with this index in the whole run's, or the nearest to it of this step's. */
static void show_aside(App *app, int index) {
    View *view = &app->view;
    Page here = asides_of_step(app);
    int last = here.first + here.count - 1;
    view->aside_index = here.count > 0 ? clamp_int(index, here.first, last) : NONE;
    view->aside =
        here.count > 0 ? view->asides.items[view->aside_index] : (Aside){.kind = ASIDE_NONE};
    view->more_asides = here.count > 0 && view->aside_index < last;
    touch(app);
}

void remark(App *app, const char *text) {
    if (app->mode == &LESSON_MODE) {
        app->view.aside =
            (Aside){.kind = ASIDE_NOTE, .position = app->playback->state.position, .text = text};
        touch(app);
    }
}

static void run_go(App *app, int step) {
    playback_go(app->playback, app->view.grain, step);
    app->view.tree.scrolled = false;
    app->view.marked = app->view.marked_arc = NONE;
    show_aside(app, 0);
    if (app->playback->stopped && (step <= 0 || playback_at_end(app->playback))) {
        remark(
            app,
            "You stopped the recording, so it has only the start of the run. R records it again.");
    }
}

static bool run_forwards(App *app) {
    if (app->view.more_asides) {
        show_aside(app, app->view.aside_index + 1);
    } else if (!playback_at_end(app->playback)) {
        run_go(app, run_step(app) + 1);
        return true;
    }
    return false;
}

static void run_backwards(App *app) {
    if (app->view.aside_index > asides_of_step(app).first) {
        show_aside(app, app->view.aside_index - 1);
    } else if (run_step(app) > 0) {
        run_go(app, run_step(app) - 1);
        show_aside(app, INT32_MAX);
    }
}

static bool run_is_finished(const App *app) {
    return playback_at_end(app->playback) && !app->view.more_asides;
}

static bool arrange_graph(App *app, Patience patience) {
    const View *view = &app->view;
    Rect room = screen_divide(view).graph_room;
    /* Asking a question must not rearrange the graph under the pointer. */
    bool asking = (view->selection.command != COMMAND_NONE || view->show_ladder) &&
                  app->diagram->room.width > 0;
    return !asking && !view->on_board &&
           diagram_arrange(app->diagram, (Size){room.width, room.height}, patience);
}

static const char *describe_run(const App *app, Arena *arena) {
    return arena_printf(arena, "%s, step %d of %d", method_name(app->playback), run_step(app),
                        run_length(app));
}

const Mode LESSON_MODE = {.current_step = run_step,
                          .last_step = run_length,
                          .is_finished = run_is_finished,
                          .go = run_go,
                          .forwards = run_forwards,
                          .backwards = run_backwards,
                          .screen = screen_divide,
                          .arrange = arrange_graph,
                          .describe = describe_run,
                          .perform = perform_in_lesson};

int app_step(const App *app) {
    return app->mode->current_step(app);
}

int app_last_step(const App *app) {
    return app->mode->last_step(app);
}

static void move_to(App *app, int step) {
    app->mode->go(app, step);
    app->view.progress = 1;
    touch(app);
}

void app_go(App *app, int step) {
    app->view.playing = false;
    move_to(app, step);
}

void animate_step(App *app) {
    app->view.progress = app->view.preferences.reduce_motion ? 1 : 0;
    app->stepped_at = app->now;
}

void step_forwards(App *app) {
    if (app->mode->forwards(app)) {
        animate_step(app);
    }
}

void step_backwards(App *app) {
    app->view.playing = false;
    app->view.progress = 1;
    app->mode->backwards(app);
}

void go_to_event(App *app, int event) {
    app->view.inspector_page = NONE;
    app_go(app, playback_step_at(app->playback, app->view.grain, event + 1));
}

/* The aside on show stays on show, and those that have been passed are not shown again. */
void set_grain(App *app, Grain grain) {
    View *view = &app->view;
    if (!offers_grain(app->playback, grain)) {
        return;
    }
    bool reading = view->aside_index != NONE;
    int index = reading ? view->aside_index : asides_of_step(app).first;
    int position = reading ? view->aside.position : app->playback->state.position;
    app->setup.grain = view->grain = grain;
    move_to(app, playback_step_at(app->playback, grain, position));
    show_aside(app, index);
}

void toggle_playing(App *app) {
    app->view.playing = !app->view.playing;
    app->next_play_at = app->now;
    if (app->view.playing && app->mode->is_finished(app)) {
        move_to(app, 0);
        app->next_play_at += 1 / SPEEDS[app->view.preferences.speed];
    }
}

/* A step lasts one beat, and longer if it has a note to read. */
static double beats(const App *app) {
    const double characters_a_beat = 25;
    return app->view.aside.text ? 1 + utf8_length(app->view.aside.text) / characters_a_beat : 1;
}

void play_if_due(App *app) {
    /* After a stall, such as a suspend, play goes on from where it was. */
    app->next_play_at = fmax(app->next_play_at, app->now - 0.1);
    while (app->view.playing && app->now >= app->next_play_at) {
        step_forwards(app);
        app->next_play_at += beats(app) / SPEEDS[app->view.preferences.speed];
        app->view.playing = !app->mode->is_finished(app) && app->view.aside.kind != ASIDE_QUESTION;
        touch(app);
    }
}
