/* A driver with a temporary folder of its own. A workspace owns both, and the paths that it
 * returns; workspace_stop frees them and removes the folder. */
#pragma once

#include "app/driver.h"

typedef struct {
    Driver driver; /* It may be stopped and another put in its place. */
    Arena *arena;
    const char *folder;
    const char *file; /* The lesson's file, if workspace_start_on_file wrote one. */
} Workspace;

/* `lesson` is as for driver_start. */
Workspace *workspace_start(const char *lesson);

/* Writes a lesson into the folder, and opens it from there. */
Workspace *workspace_start_on_file(const char *name, const char *text);
void workspace_stop(Workspace *workspace);

/* For cmocka, where the fixture is a workspace. */
int workspace_tear_down(void **fixture);

const char *workspace_path(const Workspace *workspace, const char *name);
const char *workspace_write(const Workspace *workspace, const char *name, const char *text);
