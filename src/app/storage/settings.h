/* What is kept for each user between runs: preferences, and recent files.
 * Settings own an arena, which the caller destroys. */
#pragma once

#include "lesson/exercise/exercise.h"
#include "view/view.h"

enum { MAX_RECENT_FILES = 6 };

typedef struct {
    Arena *arena;
    const char *path; /* NULL if the settings are not to be saved. */
    Preferences preferences;
    Preferences stored; /* What `preferences` were when they were last loaded or saved. */
    const char *recent[MAX_RECENT_FILES]; /* Absolute paths, latest first. */
    int recent_count;
    Exercise exercise; /* The exercise chosen last. Its level is 0 if there has been none. */
} Settings;

/* The usual place for the file, or NULL if the user has none. */
const char *settings_usual_path(Arena *arena);

/* Never fails: whatever is missing or damaged has its usual value. `path` may be NULL. */
Settings settings_load(const char *path);

/* A failure is reported once, on standard error, and the program carries on. */
void settings_save(Settings *settings);

/* Puts a file first among the recent ones, and saves. */
void settings_remember(Settings *settings, const char *file);
