/* What the window's loop needs of a platform. host/sdl/ and host/web/ each implement it, and a
 * build links one of them. Files and stored state go through base/platform.h. A host borrows its
 * app, and belongs to the arena given. */
#pragma once

#include "app/app.h"
#include "paint/painter.h"

typedef struct Host Host;

typedef struct {
    int width, height; /* In pixels. */
    double density;    /* Pixels to one of the system's units. */
} HostSize;

/* Lends the app the clipboard, and whatever else the host does for it. Nothing is shown yet. */
Host *host_create(App *app, Arena *arena);

/* After a function of a host returns false, this gives the cause. */
const char *host_failure(Host *host);

bool host_open(Host *host);
void host_close(Host *host); /* It may be called whether or not the host was opened. */

HostSize host_size(const Host *host);

/* Sleeps until input comes or the time is up, and returns whether there may be input. */
bool host_wait(Host *host, double seconds);

/* Gives the app all the input that there is. `is_busy` says that the app is in the middle of long
 * work. Returns whether the system needs the picture again. */
bool host_pass_input(Host *host, bool is_busy);

/* `exposed` says that the system has lost the last picture. */
bool host_show(Host *host, Painter *painter, const Scene *scene, bool exposed);

/* Says that a scene of the app has been shown, and that nothing in it is moving. */
void host_at_rest(Host *host, const Scene *scene);

void host_set_title(Host *host, const char *title);
void host_set_cursor(Host *host, Cursor cursor);
void host_set_full_screen(Host *host, bool is_on);
