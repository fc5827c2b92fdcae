#include "support/files.h"

#include "base/platform.h"
#include "support/testing.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const char *make_folder(Arena *arena) {
    const char *parent = getenv("TMPDIR");
    const char *folder =
        mkdtemp(arena_printf(arena, "%s/arcstep-test-XXXXXX", parent ? parent : "/tmp"));
    assert_non_null(folder);
    return platform_real_path(arena, folder);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status;
    (void)kind;
    (void)place;
    return remove(path);
}

void remove_folder(const char *folder) {
    enum { OPEN_FOLDERS = 16 };
    assert_int_equal(nftw(folder, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS), 0);
}

const char *path_in(Arena *arena, const char *folder, const char *name) {
    return arena_printf(arena, "%s/%s", folder, name);
}

const char *write_file(Arena *arena, const char *folder, const char *name, const char *text) {
    const char *path = path_in(arena, folder, name);
    assert_true(platform_make_parents(arena, path));
    assert_true(platform_write_file(path, text, strlen(text)));
    return path;
}

const char *read_bytes(Arena *arena, const char *path, size_t *length) {
    const char *bytes = platform_read_file(arena, path, SIZE_MAX, length);
    if (!bytes) {
        fail_msg("%s cannot be read", path);
    }
    return bytes;
}

const char *read_file(Arena *arena, const char *path) {
    size_t length = 0;
    return read_bytes(arena, path, &length);
}

const char *read_file_if_any(Arena *arena, const char *path) {
    size_t length = 0;
    return platform_read_file(arena, path, SIZE_MAX, &length);
}

const char *source_file(Arena *arena, const char *path) {
    return read_file(arena, path_in(arena, SOURCE_DIR, path));
}
