#include "host/window.h"

#include "base/platform.h"
#include "document/recovery.h"
#include "host/host.h"

#include <math.h>

static const double FRAME_SECONDS = 1.0 / 60;

/* Work that is done sooner than this shows no card. */
static const double CARD_DELAY_SECONDS = 0.15;

struct Window {
    Arena *arena;
    App *app;
    Painter *painter;
    Host *host;
    bool is_open;
    HostSize size; /* The size that the app was last given. */

    bool full_screen;
    bool exposed;        /* Whether the system needs the picture again. */
    const char *failure; /* Why it cannot be shown, or NULL. */
    double attend_at;    /* When long work is next to be interrupted. */
    double paint_at;     /* When its card is next to be painted. */
};

static bool has_resized(const Window *window) {
    HostSize size = host_size(window->host);
    return size.width != window->size.width || size.height != window->size.height;
}

static void follow_size(Window *window) {
    if (has_resized(window)) {
        window->size = host_size(window->host);
        app_resize(window->app, window->size.width, window->size.height, window->size.density);
    }
}

/* Only the first call tries to open the window; later calls give its result. */
static bool open_window(Window *window) {
    if (!window->is_open && !window->failure) {
        window->is_open = host_open(window->host);
        if (window->is_open) {
            follow_size(window);
        } else {
            window->failure = host_failure(window->host);
        }
    }
    return window->is_open;
}

void window_close(Window *window) {
    host_close(window->host);
}

static void follow_mode(Window *window) {
    bool presenting = app_view(window->app)->presenting;
    if (presenting != window->full_screen) {
        window->full_screen = presenting;
        host_set_full_screen(window->host, presenting);
    }
}

static bool show(Window *window) {
    if (window->exposed || app_needs_paint(window->app)) {
        const Scene *scene = app_scene(window->app);
        if (!host_show(window->host, window->painter, scene, window->exposed)) {
            return false;
        }
        Arena *scratch = arena_create();
        host_set_title(window->host, app_title(window->app, scratch));
        arena_destroy(scratch);
        if (app_view(window->app)->progress >= 1 || app_view(window->app)->playing) {
            host_at_rest(window->host, scene);
        }
    }
    window->exposed = false;
    host_set_cursor(window->host, app_cursor(window->app));
    return true;
}

/* A picture that is slow to paint is painted less often, to leave most of the time to the work. */
static void paint_card(Window *window, double now) {
    HostSize size = host_size(window->host);
    host_show(window->host, window->painter,
              app_waiting_scene(window->app, size.width, size.height, now), window->exposed);
    host_set_title(window->host, "Working – Arcstep");
    host_set_cursor(window->host, CURSOR_ARROW);
    window->exposed = false;
    window->paint_at = now + fmax(3 * FRAME_SECONDS, 8 * (platform_seconds() - now));
}

static void attend(void *context) {
    Window *window = context;
    if (platform_seconds() < window->attend_at || !open_window(window)) {
        return;
    }
    window->exposed |= host_pass_input(window->host, true);
    double now = platform_seconds();
    if (window->exposed || now >= window->paint_at) {
        paint_card(window, now);
    }
    window->attend_at = platform_seconds() + FRAME_SECONDS;
}

static double tick(Window *window, double now) {
    window->attend_at = now + CARD_DELAY_SECONDS;
    return app_tick(window->app, now);
}

/* Sleeps until input comes or the time is up, then takes all the input that there is. */
static void take_events(Window *window, double seconds) {
    /* The first event stays queued, or long work in the tick would take later ones before it. */
    if (host_wait(window->host, seconds)) {
        tick(window, platform_seconds());
        bool exposed = host_pass_input(window->host, false);
        window->exposed |= exposed;
    }
}

static bool run_loop(Window *window) {
    while (!app_has_quit(window->app)) {
        follow_mode(window);
        follow_size(window);
        double start = platform_seconds();
        double sleep = tick(window, start);
        if (!show(window)) {
            return false;
        }
        /* A waiter may have taken the events that would end the sleep. */
        bool is_behind =
            app_holds_input(window->app) || app_has_quit(window->app) || has_resized(window);
        sleep = is_behind ? 0 : sleep;
        take_events(window, fmax(0, fmax(sleep, FRAME_SECONDS) - (platform_seconds() - start)));
    }
    return true;
}

Window *window_create(App *app, Painter *painter, Arena *arena) {
    Window *window = ARENA_NEW(arena, Window, 1);
    *window = (Window){.arena = arena,
                       .app = app,
                       .painter = painter,
                       .host = host_create(app, arena),
                       .attend_at = platform_seconds() + CARD_DELAY_SECONDS};
    app_use_waiter(app, (Waiter){attend, window});

    return window;
}

bool window_run(Window *window, const char **error) {
    app_keep_copies_in(window->app, recovery_folder(window->arena));
    bool ran = open_window(window) && run_loop(window);
    *error = window->failure ? window->failure : host_failure(window->host);
    return ran;
}
