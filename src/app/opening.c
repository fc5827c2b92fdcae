/* Which lesson is open, and the run of it that is on show. */
#include "app/session.h"

#include "assess/answer_file/read_answer.h"
#include "base/platform.h"
#include "base/text.h"
#include "document/file.h"
#include "formats/open.h"
#include "lesson/course.h"
#include "lesson/exercise/exercise.h"

#include <stdio.h>
#include <string.h>

void find_in_course(View *view, Arena *arena) {
    Course course = course_list(arena);
    view->course_length = course.count;
    view->lesson_number = 0;
    for (int i = 0; i < course.count && !view->lesson->path; i++) {
        if (strcmp(course.items[i].name, view->lesson->source) == 0) {
            view->lesson_number = i + 1;
        }
    }
    view->has_next_lesson = view->lesson_number > 0 && view->lesson_number < course.count;
}

void close_lesson(App *app) {
    close_comparison(app);
    forget_ladder(app);
    playback_destroy(app->playback);
    discard_diagram(app);
    lesson_free(app->original ? NULL : app->lesson);
    app->playback = NULL;
    app->lesson = NULL;
}

/* What the setup leaves open, the lesson decides. */
static Setup completed(Setup setup, const Teaching *teaching) {
    if (!setup.algorithm && setup.options.search == SEARCH_NONE) {
        RunOptions asked = setup.options;
        setup.options = teaching->options;
        setup.options.order = asked.order;
        setup.options.seed = asked.seed;
    }
    if (!setup.algorithm) {
        bool suits = teaching->algorithm &&
                     (teaching->algorithm->resume || setup.options.search == SEARCH_NONE);
        setup.algorithm = suits ? teaching->algorithm : &AC3;
    }
    return setup;
}

static void dress_view(App *app) {
    View *view = &app->view;
    const Lesson *lesson = app->lesson;
    const Preferences *saved = &app->settings.preferences;
    find_in_course(view, lesson->arena);
    view->on_board = lesson->board && lesson->board->opens;
    view->preferences.show_code = saved->show_code && !lesson->teaching.hides_panels;
    view->preferences.show_memory = saved->show_memory && !lesson->teaching.hides_panels;
    view->hand = HAND_OFF;
    view->show_ladder = false;
    app->climb.k = 3;
}

void start_run(App *app, Setup setup) {
    setup = completed(setup, &app->lesson->teaching);
    if (!try_setup(app, setup)) {
        setup.algorithm = &AC3; /* It is never refused. */
        try_setup(app, setup);
    }
}

void install_lesson(App *app, Lesson *lesson, Setup setup) {
    close_lesson(app);
    app->view.lesson = app->lesson = lesson;
    dress_view(app);
    lesson_set_merge(lesson, lesson->merge && !setup.separate);
    start_run(app, setup);
}

/* One exercise after another is practised with the same algorithm and search. */
static Setup carried_over(const App *app, Setup setup) {
    if (app->round && app->setup.algorithm->resume) {
        setup.algorithm = app->setup.algorithm;
        setup.options = app->setup.options;
    }
    return setup;
}

void app_adopt(App *app, Lesson *lesson, Setup setup) {
    /* The lesson that an app is made with may be for an export, which must show its run. */
    Exercise unused;
    bool practises = app->lesson && !lesson->path && exercise_read_name(lesson->source, &unused);
    setup = practises ? carried_over(app, setup) : setup;
    close_dialog(app);
    close_practice(app);
    forget_work(app);
    if (app->lesson && app->lesson->teaching.lineup.count > 0) {
        app->lineup = USUAL_LINEUP; /* Those lanes were the old lesson's choice. */
    }
    if (lesson->path) { /* Before the run, which may take long enough for the file to change. */
        app->work.stamp = platform_stamp(lesson->path);
    }
    install_lesson(app, lesson, setup);
    if (practises) {
        start_practice(app);
    }
    if (lesson->path) {
        settings_remember(&app->settings, lesson->path);
    }
}

static bool can_be_edited(const char *path) {
    Diagnostic unused;
    Document *document = document_open(path, &unused);
    bool opened = document != NULL;
    document_free(document);
    return opened;
}

void app_report(App *app, const char *path, const Diagnostic *error) {
    /* Both may belong to the dialog that is about to close. */
    Arena *scratch = arena_create();
    path = arena_strdup(scratch, path);
    app->error = *error;
    open_dialog(app, DIALOG_ERROR);
    app->failed_path = arena_strdup(app->dialog_arena, path);
    app->work.failed_stamp = platform_stamp(path);
    Dialog *dialog = &app->view.dialog;
    dialog->error = &app->error;
    dialog->is_open_file = !reports_other_file(app);
    if (dialog->is_open_file && !app->work.failed_stamp.exists) {
        dialog->is_open_file = false; /* It has no fault. */
        source_fail(&(Source){.name = path, .error = &app->error}, NONE,
                    "it has been deleted or moved since it was opened; put it back to edit it, "
                    "save it or read it again");
    }
    dialog->can_mend = app->error.line > 0 && can_be_edited(path);
    fprintf(stderr, "%s\n", diagnostic_text(&app->error, scratch));
    arena_destroy(scratch);
}

Reading app_read(App *app, const char *path_or_name, ImportOptions options, Diagnostic *error) {
    options.patience = begin_wait(app, "Opening", last_part(path_or_name));
    Lesson *lesson =
        patience_lasts(options.patience, 0) ? lesson_open_with(path_or_name, options, error) : NULL;
    if (!end_wait(app)) {
        lesson_free(lesson);
        return (Reading){.cancelled = true};
    }
    return (Reading){.lesson = lesson};
}

void open_source(App *app, const char *source, bool is_bundled) {
    Diagnostic error;
    Reading reading = is_bundled ? (Reading){.lesson = course_open(source, &error)}
                                 : app_read(app, source, (ImportOptions){0}, &error);
    if (reading.lesson) {
        app_adopt(app, reading.lesson,
                  (Setup){.grain = GRAIN_COUNT, .options.seed = app->setup.options.seed});
    } else if (!reading.cancelled) {
        app_report(app, source, &error);
    } else if (reports_other_file(app) || app->view.dialog.kind == DIALOG_QUESTION) {
        close_dialog(app); /* Or its file would be tried again, or its answers do nothing. */
    }
}

void app_open(App *app, const char *path_or_name) {
    if (platform_is_folder(path_or_name)) {
        open_browser(app, path_or_name);
    } else if (file_looks_like_answer(path_or_name)) {
        open_answer(app, path_or_name);
    } else {
        request(app, (Errand){.kind = ERRAND_OPEN, .source = path_or_name});
    }
}

void open_bundled(App *app, const char *name) {
    request(app, (Errand){.kind = ERRAND_BUNDLED, .source = name});
}

void open_next_lesson(App *app) {
    if (app->view.has_next_lesson) {
        open_bundled(app, course_list(app->lesson->arena).items[app->view.lesson_number].name);
    }
}

void toggle_merge(App *app) {
    if (offers_merge(&app->view)) {
        bool had_choices = app->setup.options.decision_count + app->picks.count > 0;
        app->setup.options.decision_count = 0; /* The values they chose may no longer be left. */
        app->picks.count = 0;
        app->setup.separate = app->lesson->merge && app->lesson->teaching.merge;
        lesson_set_merge(app->lesson, !app->lesson->merge);
        discard_diagram(app);
        record(app);
        if (had_choices) {
            remark(app,
                   "Your choices are dropped: with other arcs, they might not be open to you.");
        }
    }
}
