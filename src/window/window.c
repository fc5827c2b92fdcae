#include "window/window.h"

#include "base/platform.h"
#include "lesson/document/recovery.h"
#include "window/display.h"
#include "window/translate.h"

#include <math.h>
#include <string.h>

static const double FRAME_SECONDS = 1.0 / 60;

typedef struct {
    App *app;
    Painter *painter;
    Display *display;
    SDL_Window *window; /* The display's. */
    SDL_Cursor *cursors[CURSOR_COUNT];
    DisplaySize size; /* As the app was last told. */
    Uint16 held;      /* Modifier keys. */
    bool full_screen;
    bool exposed; /* Whether the system needs the picture again. */
} Window;

static bool open_window(Window *window) {
    static const SDL_SystemCursor shapes[CURSOR_COUNT] = {
        SDL_SYSTEM_CURSOR_ARROW, SDL_SYSTEM_CURSOR_HAND, SDL_SYSTEM_CURSOR_SIZEALL,
        SDL_SYSTEM_CURSOR_IBEAM};
    window->display = display_open();
    if (!window->display) {
        return false;
    }
    window->window = display_window(window->display);
    for (int i = 0; i < CURSOR_COUNT; i++) {
        window->cursors[i] = SDL_CreateSystemCursor(shapes[i]);
    }
    return true;
}

static void close_window(Window *window) {
    for (int i = 0; i < CURSOR_COUNT; i++) {
        SDL_FreeCursor(window->cursors[i]);
    }
    display_close(window->display);
}

static void follow_size(Window *window) {
    DisplaySize size = display_size(window->display);
    if (size.width != window->size.width || size.height != window->size.height) {
        window->size = size;
        app_resize(window->app, size.width, size.height, size.density);
    }
}

static void follow_mode(Window *window) {
    bool presenting = app_view(window->app)->presenting;
    if (presenting != window->full_screen) {
        window->full_screen = presenting;
        SDL_SetWindowFullscreen(window->window, presenting ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
        (presenting ? SDL_DisableScreenSaver : SDL_EnableScreenSaver)();
    }
}

static void show_title(const Window *window) {
    Arena *scratch = arena_create();
    const char *title = app_title(window->app, scratch);
    if (strcmp(title, SDL_GetWindowTitle(window->window)) != 0) {
        SDL_SetWindowTitle(window->window, title);
    }
    arena_destroy(scratch);
}

static bool show(Window *window) {
    if (window->exposed || app_needs_paint(window->app)) {
        if (!display_show(window->display, window->painter, app_scene(window->app),
                          window->exposed)) {
            return false;
        }
        show_title(window);
    }
    window->exposed = false;
    SDL_Cursor *cursor = window->cursors[app_cursor(window->app)];
    if (cursor && cursor != SDL_GetCursor()) {
        SDL_SetCursor(cursor);
    }
    return true;
}

/* Sleeps until input comes or the time is up, then takes all the input that there is. */
static void take_events(Window *window, double seconds) {
    SDL_Event event;
    int got = isinf(seconds) ? SDL_WaitEvent(&event)
                             : SDL_WaitEventTimeout(&event, (int)ceil(1000 * seconds));
    if (got) {
        app_tick(window->app, platform_seconds());
    }
    for (; got; got = SDL_PollEvent(&event)) {
        window->exposed |= event.type == SDL_WINDOWEVENT || event.type == SDL_RENDER_DEVICE_RESET;
        pass_event(window->app, &event, window->size.density, &window->held);
    }
}

static bool run_loop(Window *window) {
    while (!app_has_quit(window->app)) {
        follow_mode(window);
        follow_size(window);
        double start = platform_seconds();
        double sleep = app_tick(window->app, start);
        if (!show(window)) {
            return false;
        }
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

bool window_run(App *app, Painter *painter, Arena *arena, const char **error) {
    Window window = {.app = app, .painter = painter};
    platform_use_utf8(); /* Or Xlib, which converts the title through the locale, garbles it. */
    app_use_clipboard(app, (Clipboard){read_clipboard, write_clipboard, NULL});
    app_keep_copies_in(app, recovery_folder(arena));
    bool ran = open_window(&window) && run_loop(&window);
    *error = arena_strdup(arena, SDL_GetError());
    close_window(&window);
    return ran;
}
