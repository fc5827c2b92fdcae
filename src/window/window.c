#include "window/window.h"

#include "base/platform.h"
#include "lesson/document/recovery.h"
#include "window/icon.h"
#include "window/translate.h"

#include <math.h>
#include <string.h>

enum { SMALLEST_WIDTH = 1024, SMALLEST_HEIGHT = 640 };

static const double FRAME_SECONDS = 1.0 / 60;

typedef struct {
    App *app;
    Painter *painter;
    SDL_Window *window;
    SDL_Renderer *renderer;
    SDL_Texture *texture; /* As large as the window, in pixels. */
    SDL_Cursor *cursors[CURSOR_COUNT];
    int width, height;
    double density;
    Uint16 held; /* Modifier keys. */
    bool full_screen;
    bool exposed; /* Whether the system needs the picture again. */
} Window;

/* SDL's defaults suit games. */
static void set_hints(void) {
    SDL_SetHint("SDL_APP_NAME", "Arcstep");
    SDL_SetHint("SDL_WINDOWS_DPI_SCALING", "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_VIDEO_MINIMIZE_ON_FOCUS_LOSS, "0");
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
}

/* A desktop finds the entry of a window by its class, which is otherwise the program's file name.
 * SDL takes it from this variable for Wayland too. */
static void set_class(void) {
    SDL_setenv("SDL_VIDEO_X11_WMCLASS", "arcstep", SDL_FALSE);
}

static bool uses_driver(const char *name) {
    return strcmp(SDL_GetCurrentVideoDriver(), name) == 0;
}

/* 1440 × 810, or more on a large display that does no scaling of its own, or what there is. */
static SDL_Point first_size(void) {
    SDL_Rect display = {0, 0, 1600, 900};
    SDL_GetDisplayUsableBounds(0, &display);
    double fit = fmin(display.w / 1440.0, display.h / 810.0);
    double scale = fmax(0.75 * fit, fmin(1, 0.92 * fit));
    return (SDL_Point){max_int(SMALLEST_WIDTH, (int)(1440 * scale)),
                       max_int(SMALLEST_HEIGHT, (int)(810 * scale))};
}

static bool open_window(Window *window) {
    static const SDL_SystemCursor shapes[CURSOR_COUNT] = {
        SDL_SYSTEM_CURSOR_ARROW, SDL_SYSTEM_CURSOR_HAND, SDL_SYSTEM_CURSOR_SIZEALL,
        SDL_SYSTEM_CURSOR_IBEAM};
    if (SDL_Init(SDL_INIT_VIDEO) != 0) {
        return false;
    }
    if (uses_driver("offscreen") || uses_driver("dummy")) {
        SDL_SetError("there is no display");
        return false;
    }
    if (uses_driver("x11")) {
        /* The picture is already in memory, and X11 takes it from there: OpenGL would only add
         * the time it takes to load. */
        SDL_SetHint(SDL_HINT_RENDER_DRIVER, "software");
        SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    }
    SDL_Point size = first_size();
    window->window =
        SDL_CreateWindow("Arcstep", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, size.x, size.y,
                         SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
    if (!window->window) {
        return false;
    }
    set_icon(window->window);
    SDL_SetWindowMinimumSize(window->window, SMALLEST_WIDTH, SMALLEST_HEIGHT);
    for (int i = 0; i < CURSOR_COUNT; i++) {
        window->cursors[i] = SDL_CreateSystemCursor(shapes[i]);
    }
    window->renderer = SDL_CreateRenderer(window->window, -1, 0);
    return window->renderer != NULL;
}

/* The window itself is hidden, and left for the end of the process to take. SDL wakes its own event
 * loop through a second X11 connection, and destroying the window can overtake the last such
 * message, which Xlib treats as fatal. */
static void close_window(Window *window) {
    for (int i = 0; i < CURSOR_COUNT; i++) {
        SDL_FreeCursor(window->cursors[i]);
    }
    if (window->renderer) {
        SDL_DestroyRenderer(window->renderer); /* And its texture. */
    }
    if (window->window) {
        SDL_HideWindow(window->window);
    }
}

static bool follow_size(Window *window) {
    SDL_Point pixels;
    SDL_Point units;
    SDL_GetRendererOutputSize(window->renderer, &pixels.x, &pixels.y);
    SDL_GetWindowSize(window->window, &units.x, &units.y);
    if (window->texture && pixels.x == window->width && pixels.y == window->height) {
        return true;
    }
    if (window->texture) {
        SDL_DestroyTexture(window->texture);
    }
    window->texture = SDL_CreateTexture(window->renderer, SDL_PIXELFORMAT_RGB888,
                                        SDL_TEXTUREACCESS_STREAMING, pixels.x, pixels.y);
    window->width = pixels.x;
    window->height = pixels.y;
    window->density = (double)pixels.x / max_int(units.x, 1);
    app_resize(window->app, pixels.x, pixels.y, window->density);
    return window->texture != NULL;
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

static void show(Window *window) {
    void *pixels = NULL;
    int stride = 0;
    bool changed = window->exposed || app_needs_paint(window->app);
    if (changed && SDL_LockTexture(window->texture, NULL, &pixels, &stride) == 0) {
        painter_paint(window->painter, app_scene(window->app), pixels, stride);
        SDL_UnlockTexture(window->texture);
        SDL_RenderCopy(window->renderer, window->texture, NULL, NULL);
        SDL_RenderPresent(window->renderer);
        show_title(window);
    }
    window->exposed = false;
    SDL_Cursor *cursor = window->cursors[app_cursor(window->app)];
    if (cursor && cursor != SDL_GetCursor()) {
        SDL_SetCursor(cursor);
    }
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
        pass_event(window->app, &event, window->density, &window->held);
    }
}

static bool run_loop(Window *window) {
    while (!app_has_quit(window->app)) {
        follow_mode(window);
        if (!follow_size(window)) {
            return false;
        }
        double start = platform_seconds();
        double sleep = app_tick(window->app, start);
        show(window);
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
    set_hints();
    set_class();
    platform_use_utf8(); /* Or Xlib, which converts the title through the locale, garbles it. */
    app_use_clipboard(app, (Clipboard){read_clipboard, write_clipboard, NULL});
    app_keep_copies_in(app, recovery_folder(arena));
    bool ran = open_window(&window) && run_loop(&window);
    *error = arena_strdup(arena, SDL_GetError());
    close_window(&window);
    return ran;
}
