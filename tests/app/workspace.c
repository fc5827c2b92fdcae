#include "app/workspace.h"

static Workspace *empty_desk(void) {
    Arena *arena = arena_create();
    Workspace *workspace = ARENA_NEW(arena, Workspace, 1);
    *workspace = (Workspace){.arena = arena, .folder = make_folder(arena)};
    return workspace;
}

Workspace *workspace_start(const char *lesson) {
    Workspace *workspace = empty_desk();
    workspace->driver = driver_start(lesson, NULL);
    return workspace;
}

Workspace *workspace_start_on_file(const char *name, const char *text) {
    Workspace *workspace = empty_desk();
    workspace->file = workspace_write(workspace, name, text);
    workspace->driver = driver_start(workspace->file, NULL);
    return workspace;
}

void workspace_stop(Workspace *workspace) {
    driver_stop(&workspace->driver);
    remove_folder(workspace->folder);
    arena_destroy(workspace->arena);
}

int workspace_tear_down(void **fixture) {
    workspace_stop(*fixture);
    return 0;
}

const char *workspace_path(const Workspace *workspace, const char *name) {
    return path_in(workspace->arena, workspace->folder, name);
}

const char *workspace_write(const Workspace *workspace, const char *name, const char *text) {
    return write_file(workspace->arena, workspace->folder, name, text);
}
