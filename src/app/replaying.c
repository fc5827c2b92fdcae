/* A student's answer, replayed in place of the run. Recording any run puts an end to it. */
#include "app/session.h"

#include "assess/answer_file/read_answer.h"
#include "assess/grading/replay.h"
#include "base/decode.h"
#include "base/text.h"
#include "base/utf8.h"
#include "lesson/lesson_limits.h"

/* Only for quoting a line that could not be read. NULL if the file is not text. */
static const char *text_of(const char *path, Arena *arena) {
    size_t length = 0;
    const char *bytes = platform_read_file(arena, path, MAX_FILE_BYTES, &length);
    Diagnostic error;
    Source source = {.name = path, .error = &error};
    return bytes && decode_text(&source, arena, bytes, length) ? source.text : NULL;
}

static const char *copy_of(Arena *arena, const char *text) {
    return text ? arena_strdup(arena, text) : NULL;
}

static void show_answer(App *app, AnswerFile file) {
    const Problem *problem = &app->lesson->problem;
    Playback *playback = replay_answer(problem, &file.moves, MAX_RECORDED_EVENTS);
    if (playback->problem != problem) { /* Its author merged edges the other way. */
        playback_destroy(playback);
        lesson_set_merge(app->lesson, !app->lesson->merge);
        discard_diagram(app);
        playback = replay_answer(problem, &file.moves, MAX_RECORDED_EVENTS);
    }
    if (file.text) {
        replay_quote_fault(playback, file.text);
    }
    Arena *arena = playback->arena;
    file.path = arena_strdup(arena, file.path);
    file.text = copy_of(arena, file.text);
    file.moves.moves = playback->replay->answer.moves;
    file.moves.fault = copy_of(arena, file.moves.fault);
    app->setup = (Setup){.algorithm = &AC3, .grain = GRAIN_COUNT, .separate = app->setup.separate};
    app->picks.count = 0;
    app->view.hand = HAND_OFF;
    show_playback(app, playback);
    app->answer = file;
    app->view.answer_name = utf8_printable(arena, last_part(file.path));
}

static AnswerFile read_answer_file(const App *app, const char *path, Arena *arena) {
    AnswerFile file = {.path = path, .stamp = platform_stamp(path)};
    file.moves = answer_open(&app->lesson->problem, path, arena);
    file.text = file.moves.fault ? text_of(path, arena) : NULL;
    return file;
}

/* The lesson's edges already suit it, so the copy leaves them alone. */
void copy_answer(const App *app, App *copy) {
    show_answer(copy, app->answer);
    set_grain(copy, app->view.grain);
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
        show_answer(app, read_answer_file(app, path, scratch));
        app_go(app, stays_at_end ? LAST_STEP : 0);
    }
    arena_destroy(scratch);
}

bool replays_answer(const App *app) {
    return app->answer.path && app->mode == &LESSON_MODE;
}
