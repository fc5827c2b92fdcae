/* An export steps, resizes and recolours a copy of the app, so the window stays as it is. */
#include "app/choosing_lanes.h"

static void copy_run(const App *app, App *copy) {
    copy->view.lesson = copy->lesson = app->lesson;
    copy->setup = app->setup;
    copy->setup.grain = app->view.grain;
    copy->outline = app->outline;
    for (int i = 0; i < app->picks.count; i++) {
        ARRAY_PUSH(copy->settings.arena, &copy->picks, app->picks.items[i]);
    }
    record(copy);
    if (replays_answer(app)) {
        copy_answer(app, copy);
    }
    if (app->comparison) {
        app_compare(copy, app->comparison->lineup, app->view.growth ? PAGE_GROWTH : PAGE_LANES);
        /* That fits the lanes to the run, but the user may have changed them since. */
        record_lanes(copy, app->comparison->lineup, app->comparison->options);
    }
    app_go(copy, app_step(app));
}

/* What the user has picked out or read on to, at this step. */
static void copy_attention(const View *from, View *to) {
    to->selection = from->selection;
    to->asked_at = from->asked_at;
    to->inspector_page = from->inspector_page;
    to->show_ladder = from->show_ladder;
    to->rung = from->rung;
    to->aside = from->aside;
    to->aside_index = from->aside_index;
    to->more_asides = from->more_asides;
}

App *app_copy(App *app) {
    App *copy = app_create_empty(app->measurer, NULL);
    const View *view = &app->view;
    copy->original = app;
    copy->view.preferences = view->preferences;
    copy->view.presenting = view->presenting;
    copy->view.on_board = view->on_board;
    copy->view.has_next_lesson = view->has_next_lesson;
    copy->view.lesson_number = view->lesson_number;
    copy->view.course_length = view->course_length;
    copy->climb.k = app->climb.k;
    copy_run(app, copy);
    if (format_is_picture(app->exporting.request.format)) {
        copy_attention(view, &copy->view);
    }
    diagram_inherit(copy->diagram, app->diagram);
    app_resize(copy, view->width, view->height, view->density);
    arrange_cards(copy);
    copy->view.camera = view->camera;
    return copy;
}
