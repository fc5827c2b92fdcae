#include "app/desk.h"

static Desk *empty_desk(void) {
    Arena *arena = arena_create();
    Desk *desk = ARENA_NEW(arena, Desk, 1);
    *desk = (Desk){.arena = arena, .folder = make_folder(arena)};
    return desk;
}

Desk *desk_start(const char *lesson) {
    Desk *desk = empty_desk();
    desk->driver = driver_start(lesson, NULL);
    return desk;
}

Desk *desk_start_on_file(const char *name, const char *text) {
    Desk *desk = empty_desk();
    desk->file = desk_write(desk, name, text);
    desk->driver = driver_start(desk->file, NULL);
    return desk;
}

void desk_stop(Desk *desk) {
    driver_stop(&desk->driver);
    remove_folder(desk->folder);
    arena_destroy(desk->arena);
}

int desk_tear_down(void **fixture) {
    desk_stop(*fixture);
    return 0;
}

const char *desk_path(const Desk *desk, const char *name) {
    return path_in(desk->arena, desk->folder, name);
}

const char *desk_write(const Desk *desk, const char *name, const char *text) {
    return write_file(desk->arena, desk->folder, name, text);
}
