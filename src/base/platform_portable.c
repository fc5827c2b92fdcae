/* The part of platform.h that is standard C, built on platform.c. */
#include "base/platform.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

bool platform_is_folder(const char *path) {
    return platform_stamp(path).is_folder;
}

bool platform_make_parents(Arena *arena, const char *path) {
    for (const char *slash = strchr(path + (*path == '/'), '/'); slash;
         slash = strchr(slash + 1, '/')) {
        const char *folder = arena_strndup(arena, path, (size_t)(slash - path));
        if (!platform_is_folder(folder) && !platform_make_folder(folder)) {
            return false;
        }
    }
    return true;
}

/* The size is taken from the open file, since another may have replaced it under its name. */
static const char *read_all(Arena *arena, FILE *file, size_t limit, size_t *length) {
    long size = fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
    if (size < 0 || fseek(file, 0, SEEK_SET) != 0) {
        return NULL;
    }
    if ((size_t)size > limit) {
        errno = EFBIG;
        return NULL;
    }
    char *bytes = ARENA_NEW(arena, char, (size_t)size + 1);
    *length = fread(bytes, 1, (size_t)size, file);
    return ferror(file) ? NULL : bytes;
}

const char *platform_read_file(Arena *arena, const char *path, size_t limit, size_t *length) {
    FileStamp stamp = platform_stamp(path);
    if (stamp.exists && !stamp.is_regular) {
        errno = EINVAL; /* Even opening a pipe would disturb its writer. */
        return NULL;
    }
    FILE *file = platform_open(path);
    if (!file) {
        return NULL;
    }
    const char *bytes = read_all(arena, file, limit, length);
    int cause = errno;
    fclose(file);
    errno = cause;
    return bytes;
}

bool platform_same_stamp(FileStamp a, FileStamp b) {
    return a.exists == b.exists && a.device == b.device && a.inode == b.inode && a.size == b.size &&
           a.written == b.written && a.changed == b.changed;
}

bool platform_same_file(const char *path, const char *other) {
    FileStamp a = platform_stamp(path);
    FileStamp b = platform_stamp(other);
    return a.exists && b.exists && a.device == b.device && a.inode == b.inode;
}
