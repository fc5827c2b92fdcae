/* The copy NAME.recovery is guarded by a lock on NAME.recovery.lock. It is a few lines, each a word
 * and a value with its backslashes and line ends escaped, then a blank line and the lesson's text:
 *
 *     arcstep-recovery 1
 *     name mine.json
 *     path /home/ada/mine.json
 *
 *     { "variables": …
 *
 * It is not JSON, since a path may be any bytes. */
#include "document/recovery.h"

#include "base/number.h"
#include "base/string_builder.h"
#include "document/field_text.h"
#include "document/internal.h"
#include "lesson/lesson_limits.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static const char FIRST_LINE[] = "arcstep-recovery 1\n";
static const char ENDING[] = ".recovery";
enum { MAX_COPIES = 1000 };

struct Recovery {
    Arena *arena;
    const char *folder;
    const char *path; /* The copy's path while the lock is held; else NULL. */
    int lock;
    uint64_t kept; /* A hash of what the copy holds, or 0 if that is not known. */
};

const char *recovery_folder(Arena *arena) {
    const char *state = platform_state_folder(arena);
    return state ? arena_printf(arena, "%s/arcstep/recovery", state) : NULL;
}

Recovery *recovery_open(const char *folder) {
    Arena *arena = arena_create();
    Recovery *recovery = ARENA_NEW(arena, Recovery, 1);
    *recovery = (Recovery){.arena = arena, .folder = folder ? arena_strdup(arena, folder) : NULL};
    return recovery;
}

static const char *lock_path(Recovery *recovery, const char *path) {
    return arena_printf(recovery->arena, "%s.lock", path);
}

static bool try_lock(Recovery *recovery, const char *path) {
    recovery->lock = platform_lock(lock_path(recovery, path));
    recovery->path = recovery->lock >= 0 ? arena_strdup(recovery->arena, path) : NULL;
    return recovery->path != NULL;
}

static void unlock(Recovery *recovery) {
    if (recovery->path) {
        platform_unlock(recovery->lock, lock_path(recovery, recovery->path));
    }
    recovery->path = NULL;
    recovery->kept = 0;
}

void recovery_close(Recovery *recovery) {
    if (recovery) {
        unlock(recovery);
        arena_destroy(recovery->arena);
    }
}

/* ---- Keeping ---- */

/* Takes the first name that is neither locked nor in use by a copy that was left behind. */
static bool lock_new_name(Recovery *recovery, Arena *scratch) {
    for (int i = 1; i <= MAX_COPIES; i++) {
        const char *path = arena_printf(scratch, "%s/%d%s", recovery->folder, i, ENDING);
        if (!platform_make_parents(scratch, path) ||
            (!try_lock(recovery, path) && errno != EWOULDBLOCK)) {
            return false;
        }
        if (recovery->path && !platform_stamp(path).exists) {
            return true;
        }
        unlock(recovery);
    }
    errno = EEXIST;
    return false;
}

static void add_line(Builder *out, const char *word, const char *value) {
    if (value) {
        builder_printf(out, "%s ", word);
        for (; *value; value++) {
            builder_add(out, *value == '\\' || *value == '\n' ? "\\" : "");
            builder_add_bytes(out, *value == '\n' ? "n" : value, 1);
        }
        builder_add(out, "\n");
    }
}

static Builder header_of(const Document *document, Arena *arena) {
    const Origin *origin = &document->origin;
    Builder out = {.arena = arena};
    builder_add(&out, FIRST_LINE);
    add_line(&out, "name", origin->name);
    add_line(&out, "path", origin->path);
    add_line(&out, "original", origin->original);
    add_line(&out, "line-ends", origin->has_crlf ? "crlf" : NULL);
    builder_printf(&out, "saved %" PRIx64 "\npristine %" PRIx64 "\n\n", origin->saved_hash,
                   document->pristine_hash);
    return out;
}

static bool write_copy(Recovery *recovery, const Document *document, Arena *scratch) {
    Builder out = header_of(document, scratch);
    uint64_t hash = hash_bytes(out.bytes, out.length) ^ document->hash;
    if (hash == recovery->kept) {
        return true;
    }
    builder_add(&out, document->now->text);
    if ((!recovery->path && !lock_new_name(recovery, scratch)) ||
        !platform_write_file(recovery->path, out.bytes, out.length)) {
        return false;
    }
    recovery->kept = hash;
    return true;
}

bool recovery_keep(Recovery *recovery, const Document *document, Diagnostic *error) {
    Arena *scratch = arena_create();
    bool done = true;
    if (document && document_is_modified(document)) {
        done = !recovery->folder || write_copy(recovery, document, scratch);
    } else if (recovery->path) {
        done = platform_remove(recovery->path) || errno == ENOENT;
        recovery->kept = 0;
    }
    if (!done) {
        source_fail(&(Source){.name = recovery->folder, .error = error}, NONE,
                    "the recovery copy cannot be kept (%s); save your work often", strerror(errno));
    }
    arena_destroy(scratch);
    return done;
}

/* ---- Finding ---- */

/* The value of a line of the header, or NULL. */
static const char *value_of(Arena *arena, const char *header, const char *word) {
    const char *at = strstr(header, arena_printf(arena, "\n%s ", word));
    if (!at) {
        return NULL;
    }
    Builder value = {.arena = arena};
    for (at += strlen(word) + 2; *at && *at != '\n'; at++) {
        bool is_escaped = at[0] == '\\' && at[1];
        at += is_escaped;
        builder_add_bytes(&value, is_escaped && *at == 'n' ? "\n" : at, 1);
    }
    return builder_text(&value);
}

static uint64_t hash_of(Arena *arena, const char *header, const char *word) {
    const char *digits = value_of(arena, header, word);
    return digits ? strtoull(digits, NULL, 16) : 0;
}

static Document *read_copy(const char *path, Arena *scratch) {
    size_t length = 0;
    const char *bytes = platform_read_file(scratch, path, 2 * (size_t)MAX_FILE_BYTES, &length);
    const char *gap = bytes ? strstr(bytes, "\n\n") : NULL;
    if (!gap || strncmp(bytes, FIRST_LINE, strlen(FIRST_LINE)) != 0) {
        return NULL;
    }
    const char *header = arena_strndup(scratch, bytes, (size_t)(gap + 1 - bytes));
    const char *name = value_of(scratch, header, "name");
    Diagnostic ignored;
    Document *document =
        name ? document_from_text(name, typed_clean(scratch, gap + 2), &ignored) : NULL;
    if (document) {
        Origin *origin = &document->origin;
        origin->path = value_of(document->arena, header, "path");
        origin->original = value_of(document->arena, header, "original");
        origin->has_crlf = value_of(scratch, header, "line-ends") != NULL;
        origin->saved_hash = origin->known_hash = hash_of(scratch, header, "saved");
        document->pristine_hash = hash_of(scratch, header, "pristine");
    }
    return document;
}

typedef struct {
    const char *path;
    int64_t written;
} Copy;

static int newest_first(const void *a, const void *b) {
    int64_t first = ((const Copy *)a)->written;
    int64_t second = ((const Copy *)b)->written;
    return (first < second) - (first > second);
}

Document *recovery_take(Recovery *recovery) {
    Arena *scratch = arena_create();
    Folder folder = {0};
    if (recovery->folder && recovery->kept == 0) {
        platform_list_folder(scratch, recovery->folder, &folder);
    }
    Copy *copies = ARENA_NEW(scratch, Copy, folder.count);
    int count = 0;
    for (int i = 0; i < folder.count; i++) {
        const char *ending = strrchr(folder.items[i].name, '.');
        const char *path = arena_printf(scratch, "%s/%s", recovery->folder, folder.items[i].name);
        if (ending && strcmp(ending, ENDING) == 0) {
            copies[count++] = (Copy){path, platform_stamp(path).written};
        }
    }
    qsort(copies, (size_t)count, sizeof *copies, newest_first);
    Document *document = NULL;
    for (int i = 0; i < count && !document; i++) {
        unlock(recovery);
        document = try_lock(recovery, copies[i].path) ? read_copy(copies[i].path, scratch) : NULL;
    }
    if (count > 0 && !document) {
        unlock(recovery);
    }
    arena_destroy(scratch);
    return document;
}
