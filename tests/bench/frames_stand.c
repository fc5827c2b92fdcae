#include "bench/frames_stand.h"

#include <math.h>

enum { WIDTH = 1920, HEIGHT = 1080 };

static void follow_events(void) {
    for (SDL_Event event; SDL_PollEvent(&event);) {
    }
}

static double time_bare_frame(Stand *stand) {
    SDL_Window *window = display_window(stand->display);
    Samples times = {0};
    for (Uint32 grey = 0; grey < 100; grey++) {
        double start = platform_seconds();
        SDL_FillRect(SDL_GetWindowSurface(window), NULL, grey * 0x010101U);
        SDL_UpdateWindowSurface(window);
        ARRAY_PUSH(stand->arena, &times, platform_seconds() - start);
    }
    return samples_median(&times);
}

const char *stand_open(Stand *stand) {
    const char *failure = NULL;
    *stand = (Stand){.arena = arena_create(), .painter = painter_create(&failure)};
    stand->display = stand->painter ? display_open() : NULL;
    if (!stand->display) {
        return failure ? failure : SDL_GetError();
    }
    SDL_SetWindowSize(display_window(stand->display), WIDTH, HEIGHT);
    SDL_SetWindowPosition(display_window(stand->display), 0, 0);
    follow_events();
    DisplaySize size = display_size(stand->display);
    if (size.width != WIDTH || size.height != HEIGHT) {
        return "the window cannot be made 1920 × 1080";
    }
    stand->bare = time_bare_frame(stand);
    return NULL;
}

static void unload(Stand *stand) {
    if (stand->app) {
        app_destroy(stand->app);
    }
}

void stand_close(Stand *stand) {
    unload(stand);
    display_close(stand->display);
    painter_destroy(stand->painter);
    arena_destroy(stand->arena);
}

/* One turn of the window's loop. `input` may be NULL. Returns whether another is due at once. */
static bool turn(Stand *stand, const Input *input) {
    stand->now += 1.0 / 60;
    if (input) {
        app_tick(stand->app, stand->now);
        app_input(stand->app, *input);
    }
    app_tick(stand->app, stand->now);
    display_show(stand->display, stand->painter, app_scene(stand->app), false);
    follow_events();
    return app_view(stand->app)->progress < 1;
}

static void time_input(Stand *stand, Input input) {
    for (bool first = true, moving = true; moving; first = false) {
        double start = platform_seconds();
        moving = turn(stand, first ? &input : NULL);
        double seconds = platform_seconds() - start;
        ARRAY_PUSH(stand->arena, &stand->frames, seconds);
        if (first) {
            ARRAY_PUSH(stand->arena, &stand->firsts, seconds);
        }
    }
}

void stand_load(Stand *stand, Lesson *lesson, Setup setup) {
    unload(stand);
    stand->app = app_create(painter_measurer(stand->painter), lesson, setup, NULL);
    app_resize(stand->app, WIDTH, HEIGHT, 1);
    turn(stand, NULL);
}

void stand_perform(Stand *stand, Action action) {
    app_perform(stand->app, action);
    turn(stand, NULL);
}

void stand_forget(Stand *stand) {
    stand->frames.count = stand->firsts.count = 0;
}

void stand_step(Stand *stand, int places, int steps) {
    int latest = max_int(app_last_step(stand->app) - steps, 0);
    for (int place = 0; place < places; place++) {
        app_go(stand->app, (int)((int64_t)latest * place / max_int(places - 1, 1)));
        turn(stand, NULL);
        for (int i = 0; i < steps; i++) {
            time_input(stand, (Input){.kind = INPUT_KEY, .key = KEY_RIGHT});
        }
    }
}

/* A place where a press takes hold of the graph's background, and not of a card. */
static Point find_background(const Scene *scene) {
    Rect canvas = scene_region_of(scene, COMMAND_CANVAS)->bounds;
    Point point = rect_centre(canvas);
    while (point.x > canvas.x + 1 &&
           scene_region_at(scene, point)->action.command != COMMAND_CANVAS) {
        point.x--;
    }
    return point;
}

void stand_pan(Stand *stand) {
    enum { MOVES = 100, RADIUS = 150 };
    Point start = find_background(app_scene(stand->app));
    app_input(stand->app, (Input){.kind = INPUT_PRESS, .pointer = start, .clicks = 1});
    for (int i = 1; i <= MOVES; i++) {
        double angle = 2 * M_PI * i / MOVES;
        Point offset = {RADIUS * sin(angle), RADIUS * (1 - cos(angle))};
        time_input(stand, (Input){.kind = INPUT_MOVE, .pointer = point_add(start, offset)});
    }
    app_input(stand->app, (Input){.kind = INPUT_RELEASE, .pointer = start});
    app_input(stand->app, (Input){.kind = INPUT_LEAVE});
}
