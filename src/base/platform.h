/* Every call that differs between operating systems. Results belong to the arena given.
 * A function that fails returns false or NULL, and leaves the cause in errno. */
#pragma once

#include "base/array.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef struct {
    const char *name;
    bool is_folder;
} FolderEntry;

typedef ARRAY(FolderEntry) Folder;

/* Lists what is in a folder, hidden entries aside, in no particular order. */
bool platform_list_folder(Arena *arena, const char *path, Folder *folder);

bool platform_is_folder(const char *path);

/* The absolute path of something that exists, without links or dots. */
const char *platform_real_path(Arena *arena, const char *path);

/* The user's home folder, or NULL. */
const char *platform_home(void);

/* Where the user's settings for programs go, or NULL. It may not exist yet. */
const char *platform_config_folder(Arena *arena);

/* Where programs keep other data between runs, or NULL. It may not exist yet. */
const char *platform_state_folder(Arena *arena);

/* A folder whose lessons are the course, in place of the bundled ones, or NULL. */
const char *platform_course_folder(void);

/* Makes one folder, for the user alone. */
bool platform_make_folder(const char *path);

/* Makes the folders that lead to a file. */
bool platform_make_parents(Arena *arena, const char *path);

/* Replaces a file's contents: whatever happens, it is left with the old ones or the new. */
bool platform_write_file(const char *path, const void *bytes, size_t length);

/* Opens a file to read its bytes. The caller closes it with fclose. */
FILE *platform_open(const char *path);

bool platform_remove(const char *path);

/* The whole of a regular file, with a 0 after it. One of over `limit` bytes fails with EFBIG. */
const char *platform_read_file(Arena *arena, const char *path, size_t limit, size_t *length);

/* Tells one version of a file from the next without reading it, whether it was written in place
 * or replaced by renaming. It is all zero for a file that is missing. */
typedef struct {
    bool exists, is_folder, is_regular;
    uint64_t device, inode;
    int64_t size;
    /* When its contents, and its status, last changed, in nanoseconds since 1970. */
    int64_t written, changed;
} FileStamp;

FileStamp platform_stamp(const char *path);
bool platform_same_stamp(FileStamp a, FileStamp b);

/* Whether two paths lead to one file that exists, through links of either kind. */
bool platform_same_file(const char *path, const char *other);

/* Takes a lock that lasts until it is let go or the program ends, making the file if need be.
 * Returns a handle, or −1 with EWOULDBLOCK if another has it. Letting go removes the file. */
int platform_lock(const char *path);
void platform_unlock(int lock, const char *path);

/* From now on Ctrl-C does not end the program, which is to ask whether it has been pressed. */
void platform_hold_interrupt(void);
bool platform_is_interrupted(void);

bool platform_stderr_is_terminal(void);

/* Takes the user's locale for characters if that is UTF-8, and otherwise one that is. */
void platform_use_utf8(void);

/* Seconds on a clock that only runs forwards. */
double platform_seconds(void);
