/* A student's answer, replayed in place of the run. Recording any run puts an end to it. */
#include "app/session.h"

#include "base/decode.h"
#include "base/utf8.h"
#include "lesson/answer/read_answer.h"
#include "lesson/lesson_limits.h"
#include "playback/grading/replay.h"

static void quote_fault(Playback *playback, const char *path, Arena *scratch) {
    size_t length = 0;
    const char *bytes = platform_read_file(scratch, path, MAX_FILE_BYTES, &length);
    Diagnostic error;
    Source source = {.name = path, .error = &error};
    if (bytes && decode_text(&source, scratch, bytes, length)) {
        replay_quote_fault(playback, source.text);
    }
}

static Playback *replay_file(const App *app, const char *path) {
    const Problem *problem = &app->lesson->problem;
    Arena *scratch = arena_create();
    Submission answer = answer_open(problem, path, scratch);
    Playback *playback = replay_answer(problem, &answer, MAX_RECORDED_EVENTS);
    if (answer.fault) {
        quote_fault(playback, path, scratch);
    }
    arena_destroy(scratch);
    return playback;
}

void replay_answer_file(App *app, const char *path) {
    FileStamp stamp = platform_stamp(path);
    Playback *playback = replay_file(app, path);
    if (playback->problem != &app->lesson->problem) { /* Its author merged edges the other way. */
        playback_destroy(playback);
        lesson_set_merge(app->lesson, !app->lesson->merge);
        discard_diagram(app);
        playback = replay_file(app, path);
    }
    path = arena_strdup(playback->arena, path);
    app->setup = (Setup){.algorithm = &AC3, .grain = GRAIN_COUNT, .separate = app->setup.separate};
    app->picks.count = 0;
    app->view.hand = HAND_OFF;
    show_playback(app, playback);
    app->answer = (AnswerFile){path, stamp};
    app->view.answer_name = utf8_printable(playback->arena, last_part(path));
}

/* An answer is to the lesson that is open, so no work is lost. */
void open_answer(App *app, const char *path) {
    Arena *scratch = arena_create(); /* The path may belong to the dialog, or to the old answer. */
    path = arena_strdup(scratch, path);
    bool stays_at_end = replays_answer(app) && platform_same_file(path, app->answer.path) &&
                        playback_at_end(app->playback);
    close_dialog(app);
    close_practice(app);
    if (app->comparison || app->view.form) {
        app_perform(app, action(app->comparison ? COMMAND_COMPARE : COMMAND_EDIT, 0));
    }
    if (!app->view.form) { /* The editor does not let go of a lesson that has a fault. */
        replay_answer_file(app, path);
        app_go(app, stays_at_end ? LAST_STEP : 0);
    }
    arena_destroy(scratch);
}

bool replays_answer(const App *app) {
    return app->answer.path && app->mode == &LESSON_MODE;
}
