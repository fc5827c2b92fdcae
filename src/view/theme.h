/* The colours of the screen. Themes are constants. Text in any theme has a contrast of at least
 * 4.5:1, and no state is told by its colour alone. */
#pragma once

#include "scene/colour.h"

#include <stdbool.h>

/* Three strengths of a colour that has one meaning. */
typedef struct {
    Colour line; /* For strokes. */
    Colour text; /* It is legible on `soft` and on the surface, and the surface colour is on it. */
    Colour soft; /* For fills. */
} Tone;

typedef struct {
    const char *id; /* As in settings and on the command line. */
    const char *name;
    Colour background, surface, border, scrim;
    Colour ink;
    Colour control, control_hover;
    Tone plain, waiting, active, good, bad, cause;
} Theme;

enum { THEME_COUNT = 3 };
extern const Theme THEMES[THEME_COUNT];

/* Returns an index into THEMES, or NONE. */
int theme_find(const char *id);

/* The colour that a value such as "red" or "Dark Blue" names. Returns false if it names none. */
bool colour_named(const char *name, Colour *colour);

/* Black or white, whichever reads better. */
Colour ink_on(Colour background);
