/* The dialogs that lead to a lesson: the picker with its progress page, the exercises, and the
 * starters of a new lesson. What they hold belongs to the app's dialog arena. */
#pragma once

#include "app/app_state.h"

void open_picker(App *app);
void highlight_lesson(App *app, int index);
void picker_control(App *app, int control);
void picker_key(App *app, Key key);

void show_progress(App *app); /* Gives the open dialog the latest record. */
void progress_control(App *app, int control);
void progress_key(App *app, Key key);

void open_exercises(App *app);
void choose_level(App *app, int index);
void exercises_control(App *app, int control);
void exercises_key(App *app, Key key);

void open_starters(App *app);
void choose_starter(App *app, int index);
void confirm_starter(App *app);
void starters_key(App *app, Key key);
