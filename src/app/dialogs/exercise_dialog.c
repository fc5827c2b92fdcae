/* The dialog for an exercise. The highlight is on its level, and its one field holds the seed. */
#include "app/dialogs/lesson_dialogs.h"

#include "app/dialogs/dialog.h"
#include "app/files/files.h"
#include "base/text.h"

#include <string.h>

static void show_exercise(App *app, Exercise exercise) {
    fill_entry(app, 0, arena_printf(app->dialog.arena, "%d", exercise.seed));
    focus_entry(app, 0); /* This selects the seed, so that typing replaces it. */
    choose_level(app, exercise.level - 1);
    app->view.dialog.notice = NULL;
}

void open_exercises(App *app) {
    Exercise exercise = {.level = max_int(app->settings.exercise.level, 1)};
    if (!app->lesson->path) {
        exercise_read_name(app->lesson->source, &exercise);
    }
    exercise.seed = exercise_fresh_seed(&app->rng, app->now);
    open_dialog(app, DIALOG_EXERCISES);
    show_progress(app);
    show_exercise(app, exercise);
}

void choose_level(App *app, int index) {
    app->view.dialog.highlighted = clamp_int(index, 0, EXERCISE_LEVELS - 1);
}

/* A whole name may have been pasted in place of the seed. */
static void start(App *app, Exercise exercise) {
    const char *text = entry_text(app, 0);
    text = text_tidy(app->dialog.arena, text, strlen(text));
    if (exercise_read_seed(text, &exercise.seed) || exercise_read_name(text, &exercise)) {
        app->settings.exercise = exercise;
        settings_save(&app->settings);
        open_bundled(app, exercise_name(exercise, app->dialog.arena));
    } else {
        focus_entry(app, 0);
        app->view.dialog.notice =
            arena_printf(app->dialog.arena, "A seed is a whole number from 0 to %d.", MAX_SEED);
    }
}

void exercises_control(App *app, int control) {
    Exercise exercise = {app->view.dialog.highlighted + 1,
                         exercise_fresh_seed(&app->rng, app->now)};
    (control == EXERCISES_START ? start : show_exercise)(app, exercise);
}

void exercises_key(App *app, Key key) {
    if (key == KEY_ENTER || key == KEY_CONTROL + 'r') {
        exercises_control(app, key == KEY_ENTER ? EXERCISES_START : EXERCISES_FRESH_SEED);
    } else if (key == KEY_UP || key == KEY_DOWN) {
        choose_level(app, app->view.dialog.highlighted + (key == KEY_UP ? -1 : 1));
    } else if (type_in_entry(app, key) == TYPING_CHANGED) {
        app->view.dialog.notice = NULL;
    }
}
