/* Temporary folders and whole files. What cannot be done fails the test.
 * Paths and contents belong to the arena given. */
#pragma once

#include "base/arena.h"

/* A new empty folder, by its real path. */
const char *make_folder(Arena *arena);

/* Removes all that is in it too, following no links. */
void remove_folder(const char *folder);

const char *path_in(Arena *arena, const char *folder, const char *name);

/* Makes any folders that `name` needs, and returns the path. */
const char *write_file(Arena *arena, const char *folder, const char *name, const char *text);

/* With a 0 after it. */
const char *read_bytes(Arena *arena, const char *path, size_t *length);
const char *read_file(Arena *arena, const char *path);

/* NULL if the file is not there. */
const char *read_file_if_any(Arena *arena, const char *path);

/* The contents of a file in the source tree. */
const char *source_file(Arena *arena, const char *path);
