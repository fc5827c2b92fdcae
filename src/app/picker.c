/* The picker's choices: the course, then the user's recent files and latest exercise. */
#include "app/session.h"

#include "app/studying.h"
#include "base/utf8.h"
#include "lesson/course.h"

#include <string.h>

static const char RECENT[] = "Your recent files";

static void add_bundled(App *app, CourseEntry entry) {
    Diagnostic error;
    Lesson *lesson = course_open(entry.name, &error);
    if (!lesson) {
        return;
    }
    Dialog *dialog = &app->view.dialog;
    ARRAY_PUSH(app->dialog_arena, &app->shelf, (Shelved){lesson, NULL});
    if (!app->lesson->path && strcmp(app->lesson->source, entry.name) == 0) {
        dialog->highlighted = dialog->choices.count;
    }
    ARRAY_PUSH(app->dialog_arena, &dialog->choices,
               (Choice){.title = lesson->title,
                        .summary = lesson->summary,
                        .source = entry.name,
                        .chapter = entry.chapter,
                        .lesson = lesson,
                        .is_bundled = true});
}

static void add_recent(App *app, const char *path) {
    Arena *arena = app->dialog_arena;
    const char *shown = utf8_printable(arena, path);
    const char *slash = strrchr(shown, '/');
    ARRAY_PUSH(arena, &app->view.dialog.choices,
               (Choice){.title = slash + 1,
                        .summary = arena_strndup(arena, shown, (size_t)(slash - shown) + 1),
                        .source = path,
                        .chapter = RECENT});
}

/* Only the latest: exercises are endless, and would soon push out every file. */
static void add_exercise(App *app, Exercise exercise) {
    const char *name = exercise_name(exercise, app->dialog_arena);
    ARRAY_PUSH(
        app->dialog_arena, &app->view.dialog.choices,
        (Choice){
            .title = name, .summary = "Your latest exercise.", .source = name, .chapter = RECENT});
}

static void add_achievements(App *app) {
    Dialog *dialog = &app->view.dialog;
    show_progress(app);
    for (int i = 0; i < dialog->choices.count; i++) {
        Choice *choice = &dialog->choices.items[i];
        choice->achievement = ledger_achievement(dialog->ledger, choice->source);
    }
}

void make_thumbnails(App *app) {
    Dialog *dialog = &app->view.dialog;
    if (dialog->highlighted >= app->shelf.count) {
        return;
    }
    Page chapter = chapter_of(&dialog->choices, dialog->highlighted);
    Patience patience = begin_layout(app);
    for (int i = chapter.first; i < min_int(chapter.first + chapter.count, app->shelf.count); i++) {
        Shelved *shelved = &app->shelf.items[i];
        const Board *board = shelved->lesson->board;
        if (!shelved->thumbnail && !(board && board->opens)) {
            shelved->thumbnail = diagram_create(&shelved->lesson->problem, app->measurer, patience);
            diagram_arrange(shelved->thumbnail, (Size){880, 500}, patience);
            dialog->choices.items[i].thumbnail = shelved->thumbnail;
        }
    }
    end_wait(app);
}

void open_picker(App *app) {
    open_dialog(app, DIALOG_LESSONS);
    Course course = course_list(app->dialog_arena);
    for (int i = 0; i < course.count; i++) {
        add_bundled(app, course.items[i]);
    }
    for (int i = 0; i < app->settings.recent_count; i++) {
        add_recent(app, app->settings.recent[i]);
    }
    if (app->settings.exercise.level > 0) {
        add_exercise(app, app->settings.exercise);
    }
    add_achievements(app);
    make_thumbnails(app);
}

/* The first lesson of the chapter before or after this one's. */
static int neighbouring_chapter(const Choices *choices, int index, int direction) {
    Page chapter = chapter_of(choices, index);
    int inside = direction > 0 ? chapter.first + chapter.count : chapter.first - 1;
    return inside < 0 || inside >= choices->count ? index : chapter_of(choices, inside).first;
}

void picker_control(App *app, int control) {
    if (control == PICKER_PROGRESS) {
        open_progress(app);
    }
}

void picker_key(App *app, Key key) {
    const Dialog *dialog = &app->view.dialog;
    if (key == KEY_ENTER || key == ' ') {
        choose(app, dialog->highlighted);
    } else if (key == KEY_RIGHT || key == KEY_TAB || key == KEY_PAGE_DOWN) {
        highlight_choice(app, dialog->highlighted + 1);
    } else if (key == KEY_LEFT || key == KEY_PAGE_UP) {
        highlight_choice(app, dialog->highlighted - 1);
    } else if (key == KEY_UP || key == KEY_DOWN) {
        highlight_choice(app, neighbouring_chapter(&dialog->choices, dialog->highlighted,
                                                   key == KEY_DOWN ? 1 : -1));
    } else if (key == KEY_HOME || key == KEY_END) {
        highlight_choice(app, key == KEY_END ? dialog->choices.count : 0);
    } else if (key_folded(key) == 'y') {
        open_progress(app);
    }
}
