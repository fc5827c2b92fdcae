/* Sends an app seeded random input, and keeps it to one folder.
 * A monkey owns its driver and its folder, and monkey_stop frees and removes them. */
#pragma once

#include "app/driver.h"
#include "base/random.h"

typedef struct {
    Driver driver;
    Random random;
    const char *folder;
    TextArray files; /* To drop on the window. */
    char clipboard[256];
    int events; /* How many the app has been sent. */
} Monkey;

void monkey_start(Monkey *monkey, uint64_t seed);
void monkey_stop(Monkey *monkey);

/* One gesture, of one event or a few. */
void monkey_play(Monkey *monkey);

/* A broken invariant of the view or of its scene, or NULL. */
const char *find_broken_invariant(Driver *driver);
