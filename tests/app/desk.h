/* A driver with a temporary folder of its own. A desk owns both, and the paths that it returns;
 * desk_stop frees them and removes the folder. */
#pragma once

#include "app/driver.h"

typedef struct {
    Driver driver; /* It may be stopped and another put in its place. */
    Arena *arena;
    const char *folder;
    const char *file; /* The lesson's, if desk_start_on_file wrote one. */
} Desk;

/* `lesson` is as for driver_start. */
Desk *desk_start(const char *lesson);

/* Writes a lesson into the folder, and opens it from there. */
Desk *desk_start_on_file(const char *name, const char *text);
void desk_stop(Desk *desk);

/* For cmocka, where the fixture is a desk. */
int desk_tear_down(void **fixture);

const char *desk_path(const Desk *desk, const char *name);
const char *desk_write(const Desk *desk, const char *name, const char *text);
