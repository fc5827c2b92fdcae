#include "window/display.h"

#include "base/number.h"
#include "window/icon.h"

#include <math.h>
#include <string.h>

enum { SMALLEST_WIDTH = 1024, SMALLEST_HEIGHT = 640 };

struct Display {
    Arena *arena;
    SDL_Window *window;
    SDL_Renderer *renderer;
    SDL_Texture *texture;
    int width, height; /* Of the texture. */
};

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

static bool start_video(void) {
    set_hints();
    set_class();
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
    return true;
}

static bool open_window(Display *display) {
    SDL_Point size = first_size();
    display->window =
        SDL_CreateWindow("Arcstep", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, size.x, size.y,
                         SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
    if (!display->window) {
        return false;
    }
    set_icon(display->window);
    SDL_SetWindowMinimumSize(display->window, SMALLEST_WIDTH, SMALLEST_HEIGHT);
    display->renderer = SDL_CreateRenderer(display->window, -1, 0);
    return display->renderer != NULL;
}

Display *display_open(void) {
    Arena *arena = arena_create();
    Display *display = ARENA_NEW(arena, Display, 1);
    *display = (Display){.arena = arena};
    if (!start_video() || !open_window(display)) {
        display_close(display);
        return NULL;
    }
    return display;
}

/* The window itself is hidden, and left for the end of the process to take. SDL wakes its own event
 * loop through a second X11 connection, and destroying the window can overtake the last such
 * message, which Xlib treats as fatal. */
void display_close(Display *display) {
    if (!display) {
        return;
    }
    if (display->renderer) {
        SDL_DestroyRenderer(display->renderer); /* And its texture. */
    }
    if (display->window) {
        SDL_HideWindow(display->window);
    }
    arena_destroy(display->arena);
}

SDL_Window *display_window(const Display *display) {
    return display->window;
}

DisplaySize display_size(const Display *display) {
    SDL_Point pixels;
    SDL_Point units;
    SDL_GetRendererOutputSize(display->renderer, &pixels.x, &pixels.y);
    SDL_GetWindowSize(display->window, &units.x, &units.y);
    return (DisplaySize){pixels.x, pixels.y, (double)pixels.x / max_int(units.x, 1)};
}

static bool fit_texture(Display *display, const Scene *scene) {
    if (display->texture && scene->width == display->width && scene->height == display->height) {
        return true;
    }
    if (display->texture) {
        SDL_DestroyTexture(display->texture);
    }
    display->width = scene->width;
    display->height = scene->height;
    display->texture = SDL_CreateTexture(display->renderer, SDL_PIXELFORMAT_RGB888,
                                         SDL_TEXTUREACCESS_STREAMING, scene->width, scene->height);
    return display->texture != NULL;
}

bool display_show(Display *display, Painter *painter, const Scene *scene, bool exposed) {
    (void)exposed;
    void *pixels = NULL;
    int stride = 0;
    if (!fit_texture(display, scene) ||
        SDL_LockTexture(display->texture, NULL, &pixels, &stride) != 0) {
        return false;
    }
    painter_paint(painter, scene, pixels, stride);
    SDL_UnlockTexture(display->texture);
    SDL_RenderCopy(display->renderer, display->texture, NULL, NULL);
    SDL_RenderPresent(display->renderer);
    return true;
}
