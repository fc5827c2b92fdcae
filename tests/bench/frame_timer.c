#include "bench/frame_timer.h"

#include <math.h>

enum { WIDTH = 1920, HEIGHT = 1080 };

static void follow_events(void) {
    for (SDL_Event event; SDL_PollEvent(&event);) {
    }
}

static double time_bare_frame(FrameTimer *timer) {
    SDL_Window *window = display_window(timer->display);
    Samples times = {0};
    for (Uint32 grey = 0; grey < 100; grey++) {
        double start = platform_seconds();
        SDL_FillRect(SDL_GetWindowSurface(window), NULL, grey * 0x010101U);
        SDL_UpdateWindowSurface(window);
        ARRAY_PUSH(timer->arena, &times, platform_seconds() - start);
    }
    return samples_median(&times);
}

const char *timer_open(FrameTimer *timer) {
    const char *failure = NULL;
    *timer = (FrameTimer){.arena = arena_create(), .painter = painter_create(&failure)};
    timer->display = timer->painter ? display_open() : NULL;
    if (!timer->display) {
        return failure ? failure : SDL_GetError();
    }
    SDL_SetWindowSize(display_window(timer->display), WIDTH, HEIGHT);
    SDL_SetWindowPosition(display_window(timer->display), 0, 0);
    follow_events();
    HostSize size = display_size(timer->display);
    if (size.width != WIDTH || size.height != HEIGHT) {
        return "the window cannot be made 1920 × 1080";
    }
    timer->bare = time_bare_frame(timer);
    return NULL;
}

static void unload(FrameTimer *timer) {
    if (timer->app) {
        app_destroy(timer->app);
    }
}

void timer_close(FrameTimer *timer) {
    unload(timer);
    display_close(timer->display);
    painter_destroy(timer->painter);
    arena_destroy(timer->arena);
}

/* One turn of the window's loop. `input` may be NULL. Returns whether another is due at once. */
static bool turn(FrameTimer *timer, const Input *input) {
    timer->now += 1.0 / 60;
    if (input) {
        app_tick(timer->app, timer->now);
        app_input(timer->app, *input);
    }
    app_tick(timer->app, timer->now);
    display_show(timer->display, timer->painter, app_scene(timer->app), false);
    follow_events();
    return app_view(timer->app)->progress < 1;
}

static void time_input(FrameTimer *timer, Input input) {
    for (bool first = true, moving = true; moving; first = false) {
        double start = platform_seconds();
        moving = turn(timer, first ? &input : NULL);
        double seconds = platform_seconds() - start;
        ARRAY_PUSH(timer->arena, &timer->frames, seconds);
        if (first) {
            ARRAY_PUSH(timer->arena, &timer->firsts, seconds);
        }
    }
}

void timer_load(FrameTimer *timer, Lesson *lesson, Setup setup) {
    unload(timer);
    timer->app = app_create(painter_measurer(timer->painter), lesson, setup, NULL);
    app_resize(timer->app, WIDTH, HEIGHT, 1);
    turn(timer, NULL);
}

void timer_perform(FrameTimer *timer, Action action) {
    app_perform(timer->app, action);
    turn(timer, NULL);
}

void timer_clear(FrameTimer *timer) {
    timer->frames.count = timer->firsts.count = 0;
}

void timer_step(FrameTimer *timer, int places, int steps) {
    int latest = max_int(app_last_step(timer->app) - steps, 0);
    for (int place = 0; place < places; place++) {
        app_go(timer->app, (int)((int64_t)latest * place / max_int(places - 1, 1)));
        turn(timer, NULL);
        for (int i = 0; i < steps; i++) {
            time_input(timer, (Input){.kind = INPUT_KEY, .key = KEY_RIGHT});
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

void timer_pan(FrameTimer *timer) {
    enum { MOVES = 100, RADIUS = 150 };
    Point start = find_background(app_scene(timer->app));
    app_input(timer->app, (Input){.kind = INPUT_PRESS, .pointer = start, .clicks = 1});
    for (int i = 1; i <= MOVES; i++) {
        double angle = 2 * M_PI * i / MOVES;
        Point offset = {RADIUS * sin(angle), RADIUS * (1 - cos(angle))};
        time_input(timer, (Input){.kind = INPUT_MOVE, .pointer = point_add(start, offset)});
    }
    app_input(timer->app, (Input){.kind = INPUT_RELEASE, .pointer = start});
    app_input(timer->app, (Input){.kind = INPUT_LEAVE});
}
