#include "host/sdl/window.h"

#include "base/platform.h"
#include "document/recovery.h"
#include "host/sdl/display.h"
#include "host/sdl/input_events.h"

#include <math.h>
#include <string.h>

static const double FRAME_SECONDS = 1.0 / 60;

/* Work that is done sooner than this shows no card. */
static const double CARD_DELAY_SECONDS = 0.15;

struct Window {
    Arena *arena;
    App *app;
    Painter *painter;
    Display *display;
    SDL_Window *window; /* The display owns it. */
    SDL_Cursor *cursors[CURSOR_COUNT];
    DisplaySize size; /* The size that the app was last given. */
    Uint16 held;      /* Modifier keys. */
    bool full_screen;
    bool exposed;        /* Whether the system needs the picture again. */
    const char *failure; /* Why it cannot be shown, or NULL. */
    double attend_at;    /* When long work is next to be interrupted. */
    double paint_at;     /* When its card is next to be painted. */
};

static bool has_resized(const Window *window) {
    DisplaySize size = display_size(window->display);
    return size.width != window->size.width || size.height != window->size.height;
}

static void follow_size(Window *window) {
    if (has_resized(window)) {
        window->size = display_size(window->display);
        app_resize(window->app, window->size.width, window->size.height, window->size.density);
    }
}

/* Only the first call tries to open the window; later calls give its result. */
static bool open_window(Window *window) {
    static const SDL_SystemCursor shapes[CURSOR_COUNT] = {
        SDL_SYSTEM_CURSOR_ARROW, SDL_SYSTEM_CURSOR_HAND, SDL_SYSTEM_CURSOR_SIZEALL,
        SDL_SYSTEM_CURSOR_IBEAM};
    if (window->display || window->failure) {
        return !window->failure;
    }
    platform_use_utf8(); /* Xlib converts the title through the locale, and would garble it. */
    window->display = display_open();
    if (!window->display) {
        window->failure = arena_strdup(window->arena, SDL_GetError());
        return false;
    }
    window->window = display_window(window->display);
    for (int i = 0; i < CURSOR_COUNT; i++) {
        window->cursors[i] = SDL_CreateSystemCursor(shapes[i]);
    }
    follow_size(window);
    return true;
}

void window_close(Window *window) {
    for (int i = 0; i < CURSOR_COUNT; i++) {
        SDL_FreeCursor(window->cursors[i]);
    }
    display_close(window->display);
}

static void follow_mode(Window *window) {
    bool presenting = app_view(window->app)->presenting;
    if (presenting != window->full_screen) {
        window->full_screen = presenting;
        SDL_SetWindowFullscreen(window->window, presenting ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
        (presenting ? SDL_DisableScreenSaver : SDL_EnableScreenSaver)();
    }
}

static void set_title(const Window *window, const char *title) {
    if (strcmp(title, SDL_GetWindowTitle(window->window)) != 0) {
        SDL_SetWindowTitle(window->window, title);
    }
}

static bool show(Window *window) {
    if (window->exposed || app_needs_paint(window->app)) {
        if (!display_show(window->display, window->painter, app_scene(window->app),
                          window->exposed)) {
            return false;
        }
        Arena *scratch = arena_create();
        set_title(window, app_title(window->app, scratch));
        arena_destroy(scratch);
    }
    window->exposed = false;
    SDL_Cursor *cursor = window->cursors[app_cursor(window->app)];
    if (cursor && cursor != SDL_GetCursor()) {
        SDL_SetCursor(cursor);
    }
    return true;
}

static void take_queued_events(Window *window) {
    for (SDL_Event event; SDL_PollEvent(&event);) {
        window->exposed |= event.type == SDL_WINDOWEVENT || event.type == SDL_RENDER_DEVICE_RESET;
        pass_event(window->app, &event, window->size.density, &window->held);
    }
}

/* A picture that is slow to paint is painted less often, to leave most of the time to the work. */
static void paint_card(Window *window, double now) {
    DisplaySize size = display_size(window->display);
    display_show(window->display, window->painter,
                 app_waiting_scene(window->app, size.width, size.height, now), window->exposed);
    set_title(window, "Working – Arcstep");
    SDL_SetCursor(window->cursors[CURSOR_ARROW]);
    window->exposed = false;
    window->paint_at = now + fmax(3 * FRAME_SECONDS, 8 * (platform_seconds() - now));
}

static void attend(void *context) {
    Window *window = context;
    if (platform_seconds() < window->attend_at || !open_window(window)) {
        return;
    }
    take_queued_events(window);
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
    if (isinf(seconds) ? SDL_WaitEvent(NULL)
                       : SDL_WaitEventTimeout(NULL, (int)ceil(1000 * seconds))) {
        tick(window, platform_seconds());
        take_queued_events(window);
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

static const char *read_clipboard(void *context, Arena *arena) {
    (void)context;
    char *text = SDL_GetClipboardText();
    const char *copy = arena_strdup(arena, text ? text : "");
    SDL_free(text);
    return copy;
}

static void write_clipboard(void *context, const char *text) {
    (void)context;
    SDL_SetClipboardText(text);
}

Window *window_create(App *app, Painter *painter, Arena *arena) {
    Window *window = ARENA_NEW(arena, Window, 1);
    *window = (Window){.arena = arena,
                       .app = app,
                       .painter = painter,
                       .attend_at = platform_seconds() + CARD_DELAY_SECONDS};
    app_use_waiter(app, (Waiter){attend, window});
    app_use_clipboard(app, (Clipboard){read_clipboard, write_clipboard, NULL});
    return window;
}

bool window_run(Window *window, const char **error) {
    app_keep_copies_in(window->app, recovery_folder(window->arena));
    bool ran = open_window(window) && run_loop(window);
    *error = window->failure ? window->failure : arena_strdup(window->arena, SDL_GetError());
    return ran;
}
