/* base/platform.h for the page. Its files are those of host/web/page/files.js, and a folder exists
 * as long as a file is in it. */
#include "base/platform.h"

#include "host/web/page.h"

#include <errno.h>
#include <string.h>
#include <time.h>

bool platform_list_folder(Arena *arena, const char *path, Folder *folder) {
    *folder = (Folder){0};
    for (const char *name = page_file_list(path, arena); *name;) {
        size_t length = strcspn(name, "/");
        ARRAY_PUSH(arena, folder, (FolderEntry){arena_strndup(arena, name, length), false});
        name += length + (name[length] == '/');
    }
    return true;
}

const char *platform_real_path(Arena *arena, const char *path) {
    errno = ENOENT;
    return page_file_size(path) < 0 ? NULL : arena_strdup(arena, path);
}

const char *platform_home(void) {
    return NULL;
}

const char *platform_config_folder(Arena *arena) {
    return platform_state_folder(arena);
}

const char *platform_state_folder(Arena *arena) {
    (void)arena;
    return "/stored";
}

const char *platform_course_folder(void) {
    return page_file_size("/course/course.txt") < 0 ? NULL : "/course";
}

bool platform_make_folder(const char *path) {
    (void)path;
    return true;
}

bool platform_write_file(const char *path, const void *bytes, size_t length) {
    page_file_write(path, bytes, length);
    return true;
}

FILE *platform_open(const char *path) {
    Arena *scratch = arena_create();
    double length = 0;
    const char *bytes = page_file_read(path, scratch, &length);
    errno = ENOENT;
    FILE *file = bytes ? fmemopen(NULL, (size_t)length + 1, "w+") : NULL;
    if (file) {
        fwrite(bytes, 1, (size_t)length, file);
        fseek(file, 0, SEEK_SET);
    }
    arena_destroy(scratch);
    return file;
}

bool platform_remove(const char *path) {
    page_file_remove(path);
    return true;
}

FileStamp platform_stamp(const char *path) {
    int size = page_file_size(path);
    uint64_t inode = 0;
    for (const char *at = path; *at; at++) {
        inode = inode * 131 + (unsigned char)*at;
    }
    return size < 0 ? (FileStamp){0}
                    : (FileStamp){.exists = true,
                                  .is_regular = true,
                                  .inode = inode,
                                  .size = size,
                                  .written = (int64_t)page_file_written(path) * 1000 * 1000};
}

int platform_lock(const char *path) {
    errno = EWOULDBLOCK;
    return page_file_lock(path) ? 0 : -1;
}

void platform_unlock(int lock, const char *path) {
    (void)lock;
    page_file_unlock(path);
}

/* A page has no terminal, no Ctrl-C and no locale. */
void platform_hold_interrupt(void) {
}

bool platform_is_interrupted(void) {
    return false;
}

bool platform_stderr_is_terminal(void) {
    return false;
}

double platform_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}
